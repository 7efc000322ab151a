import { createValidated } from '@fieldwright/core';
import { Activity, useActionState } from 'react';
import { expect, it, vi } from 'vitest';
import { keys, mount, pause, undo } from '../../../tests/support/browser.tsx';
import { exerciseProbe } from '../../../tests/support/exercise-probe.ts';
import { Probe } from '../../../tests/support/probe.tsx';
import { Probe as CompiledProbe } from '../../../tests/support/probe.tsx?compiled';
import { CustomTextField, useValidated } from './index.ts';

it('behaves the same under React Compiler', async () => {
  expect(String(CompiledProbe)).toContain('$[0]');
  const onPost = vi.fn();
  await exerciseProbe(mount(<CompiledProbe onPost={onPost} />).container, onPost);
});

it('behaves the same in an Activity that has been hidden', async () => {
  const onPost = vi.fn();
  const inActivity = (mode) => (
    <Activity mode={mode}>
      <Probe onPost={onPost} />
    </Activity>
  );
  const view = mount(inActivity('hidden'));
  for (const mode of ['visible', 'hidden', 'visible']) {
    view.render(inActivity(mode));
    await pause();
  }
  await exerciseProbe(view.container, onPost);
  expect(onPost).toHaveBeenCalledOnce();
});

it('keeps text, error and history while hidden, and shows what was set meanwhile', async () => {
  const store = createValidated({ rules: () => 'No' });
  const inActivity = (mode) => (
    <Activity mode={mode}>
      <CustomTextField field={store} viewModel={{ limit: 9 }} />
    </Activity>
  );
  const view = mount(inActivity('visible'));
  const whileHidden = async (action) => {
    view.render(inActivity('hidden'));
    await pause();
    action();
    view.render(inActivity('visible'));
    await pause();
    return [view.input.value, view.part('counter').textContent, view.part('error').textContent];
  };
  view.input.focus();
  await keys('a b{Tab}');
  expect(await whileHidden(() => {})).toEqual(['a b', '3/9', 'No']);
  view.input.focus();
  await undo();
  expect(view.input.value).toBe('a ');
  expect(await whileHidden(() => store.setText('other'))).toEqual(['other', '5/9', 'No']);
});

it('follows the reset that comes after a form action', async () => {
  const action = vi.fn();
  const view = mount(
    <form action={action}>
      <CustomTextField required name="note" viewModel={{ limit: 9 }} />
    </form>,
  );
  view.input.focus();
  await keys('hi{Enter}');
  await pause(100);
  expect(action.mock.calls.map(([data]) => data.get('note'))).toEqual(['hi']);
  expect([
    view.input.value,
    view.part('counter').textContent,
    view.part('error').textContent,
  ]).toEqual(['', '0/9', '']);
});

it.each([
  ['defaultValue', ({ text }) => <CustomTextField name="note" defaultValue={text} />],
  [
    'initialValue',
    function Hooked({ text }) {
      return <input {...useValidated({ name: 'note', initialValue: text }).inputProps} />;
    },
  ],
])('keeps the text that an action hands back as %s', async (_prop, Control) => {
  function Note() {
    const [text, action] = useActionState(async (_previous, data) => `${data.get('note')}!`, '');
    return (
      <form action={action}>
        <Control text={text} />
      </form>
    );
  }
  const { input } = mount(<Note />);
  input.focus();
  await keys('kim{Enter}');
  await expect.poll(() => input.value).toBe('kim!');
});

import { TextArea } from '@fieldwright/react';
import { StrictMode } from 'react';
import { expect, it, onTestFinished } from 'vitest';
import { userEvent } from 'vitest/browser';
import { mount, pause } from '../../../../tests/support/browser.tsx';

it('keeps a draft through a reload, until its text is emptied', async () => {
  onTestFinished(() => localStorage.clear());
  const area = (
    <StrictMode>
      <TextArea viewModel={{ draft: { key: 'note', debounceMs: 60_000 } }} />
    </StrictMode>
  );
  const first = mount(area);
  await userEvent.type(first.input, 'a{Enter}b');
  dispatchEvent(new Event('pagehide'));
  expect(localStorage.getItem('note')).toBe('{"version":1,"values":{"text":"a\\nb"}}');
  first.unmount();
  const second = mount(area);
  await expect.poll(() => second.input.value).toBe('a\nb');
  await userEvent.clear(second.input);
  second.unmount();
  expect(localStorage.getItem('note')).toBeNull();
});

it.each([
  ['owns its text', () => ({})],
  ['is given its text', (key) => ({ value: `Saved ${key}` })],
])("opens a new key's draft and spares the old one, when it %s", async (_name, propsOf) => {
  onTestFinished(() => localStorage.clear());
  const textOf = (key) => JSON.parse(localStorage.getItem(key)).values.text;
  const area = (key) => (
    <TextArea {...propsOf(key)} viewModel={{ draft: { key, debounceMs: 0 } }} />
  );
  localStorage.setItem('b', '{"version":1,"values":{"text":"Draft b"}}');
  const { input, render } = mount(area('a'));
  await userEvent.fill(input, 'Draft a');
  render(area('b'));
  await expect.poll(() => input.value).toBe('Draft b');
  await pause();
  expect([textOf('a'), textOf('b')]).toEqual(['Draft a', 'Draft b']);
});

it('scrolls by keyboard when it is read-only', async () => {
  const { input } = mount(
    <TextArea readOnly defaultValue={'line\n'.repeat(50)} viewModel={{ maxRows: 4 }} />,
  );
  await userEvent.type(input, 'x{PageDown}{PageDown}{PageDown}');
  await expect.poll(() => input.scrollTop).toBeGreaterThan(0);
  expect([input.value.includes('x'), input.clientHeight < 150]).toEqual([false, true]);
});

it('scrolls to what a shortcut undoes, in a text area with a limit', async () => {
  const { input } = mount(
    <TextArea defaultValue={'line\n'.repeat(60)} viewModel={{ maxRows: 3, limit: 999 }} />,
  );
  await userEvent.type(input, '{Control>}{Home}{/Control}x{Control>}{End}{/Control}');
  await expect.poll(() => input.scrollTop).toBeGreaterThan(1000);
  await userEvent.keyboard('{Control>}z{/Control}');
  await expect.poll(() => [input.value[0], input.scrollTop < 24]).toEqual(['l', true]);
});

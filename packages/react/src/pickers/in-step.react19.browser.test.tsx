import { choice, choices, group } from '@fieldwright/core';
import { StrictMode, useState } from 'react';
import { describe, expect, it, vi } from 'vitest';
import { keys, mount, pause } from '../../../../tests/support/browser.tsx';
import { Hiding } from '../../../../tests/support/hiding.tsx';
import { createServer, pendingTags, tags } from '../../../../tests/support/tags.tsx';
import { Form, useForm } from '../index.ts';
import { SearchPicker } from '../pickers.ts';

const Unmounting = ({ isAway, children }) => !isAway && children;

const input = () => document.querySelector('[role=combobox]');

describe.each([
  ['unmounted', Unmounting],
  ['hidden', Hiding],
])('a picker in a step that is %s', (_how, Step) => {
  function mountStep(city, viewModel) {
    const declaration = group({ city });
    const onSubmit = vi.fn();
    const held = {};
    function Page() {
      const [isAway, setAway] = useState(false);
      const form = useForm(declaration, { onSubmit });
      Object.assign(held, { form, setAway });
      return (
        <Form form={form}>
          <Step isAway={isAway}>
            <SearchPicker field={form.fields.city} viewModel={{ label: 'City', ...viewModel }} />
          </Step>
        </Form>
      );
    }
    mount(
      <StrictMode>
        <Page />
      </StrictMode>,
    );
    input().focus();
    const go = (isAway) => () => {
      held.setAway(isAway);
      return pause();
    };
    const sent = () => onSubmit.mock.calls.map(([value]) => value.city);
    return { form: held.form, leave: go(true), comeBack: go(false), sent };
  }
  const optional = { strategy: 'optional' };
  const own = choices({ ...optional, allowCustom: true });

  it('stops a submit over entries that were being looked up, and adds them when back', async () => {
    const server = createServer();
    const { form, leave, comeBack, sent } = mountStep(own, server.viewModel);
    await keys('oslo{Enter}mine,');
    await leave();
    await form.submit();
    await comeBack();
    expect([sent(), pendingTags(), input().value]).toEqual([[], ['oslo', 'mine'], '']);
    server.answer();
    await form.submit();
    expect([tags(), sent()]).toEqual([['Oslo', 'mine'], [['2', 'mine']]]);
  });

  it('adds no text that was only left, and gives it back once', async () => {
    const server = createServer();
    const { leave, comeBack } = mountStep(own, server.viewModel);
    await keys('mine{Enter}half{Tab}');
    await expect.poll(pendingTags).toEqual(['mine', 'half']);
    await leave();
    await comeBack();
    server.answer();
    await expect.poll(() => [tags(), input().value]).toEqual([['mine'], 'half']);
  });

  it('stops a submit over left text until a reset, which takes the text', async () => {
    const { form, leave, comeBack } = mountStep(own);
    await keys('half');
    await leave();
    expect(await form.submit()).toBe(false);
    form.reset();
    expect(await form.submit()).toBe(true);
    await comeBack();
    expect([tags(), input().value, await form.submit()]).toEqual([[], '', true]);
  });

  it.each(['oslo{Tab}', 'oslo'])('brings no name through a reset, after %s', async (typed) => {
    const server = createServer();
    const { form, leave, comeBack, sent } = mountStep(choice(optional), server.viewModel);
    await keys(typed);
    await leave();
    form.reset();
    server.answer();
    await comeBack();
    await form.submit();
    expect([input().value, sent()]).toEqual(['', [undefined]]);
  });
});

import { field, group } from '@fieldwright/core';
import { Form, TextArea, useForm } from '@fieldwright/react';
import { StrictMode } from 'react';
import { afterEach, describe, expect, it, onTestFinished, vi } from 'vitest';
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

describe('after a reset', () => {
  const note = group({ text: field() });
  function InForm() {
    const form = useForm(note, { initialValues: { text: 'Some text' } });
    return (
      <Form form={form}>
        <TextArea field={form.fields.text} />
      </Form>
    );
  }
  const Alone = () => (
    <form>
      <TextArea defaultValue="Some text" />
    </form>
  );

  it.each([
    ['in a Form', InForm],
    ['in a plain form', Alone],
  ])('keeps its selection through a render, %s', async (_name, Page) => {
    const { render } = mount(<Page />);
    const area = document.querySelector('textarea');
    area.form.reset();
    await pause();
    area.focus();
    area.setSelectionRange(2, 6);
    render(<Page />);
    await pause();
    expect([area.selectionStart, area.selectionEnd]).toEqual([2, 6]);
  });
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

describe('a draft of a text that has a default', () => {
  const area = (defaultValue, props?) => (
    <StrictMode>
      <TextArea
        defaultValue={defaultValue}
        viewModel={{ draft: { key: 'note', debounceMs: 0 } }}
        {...props}
      />
    </StrictMode>
  );
  const EMPTIED = '{"version":1,"values":{"text":""}}';
  const stored = () => localStorage.getItem('note');
  afterEach(() => localStorage.clear());

  it('stays empty once it has been emptied, until the default is back', async () => {
    const first = mount(area('old'));
    await userEvent.clear(first.input);
    first.unmount();
    const onValueChange = vi.fn();
    const { input } = mount(area('old', { onValueChange }));
    await expect.poll(() => input.value).toBe('');
    expect(onValueChange).toHaveBeenLastCalledWith('', expect.objectContaining({ cause: 'draft' }));
    await userEvent.fill(input, 'old');
    await expect.poll(stored).toBeNull();
  });

  it('stays empty under a default that comes late', async () => {
    localStorage.setItem('note', EMPTIED);
    const view = mount(area(undefined));
    await pause();
    view.render(area('old'));
    await pause();
    expect([view.input.value, stored()]).toEqual(['', EMPTIED]);
  });

  it('is neither made nor removed by a load', async () => {
    const view = mount(area('a\r\nb'));
    await pause();
    expect(stored()).toBeNull();
    localStorage.setItem('note', EMPTIED);
    view.render(area('c\r\nd'));
    await pause();
    expect([view.input.value, stored()]).toEqual(['c\nd', EMPTIED]);
  });

  it('is removed when the app empties the text', async () => {
    const view = mount(area(undefined, { value: 'old' }));
    await userEvent.fill(view.input, 'sent');
    await expect.poll(stored).toContain('sent');
    view.render(area(undefined, { value: '' }));
    await expect.poll(stored).toBeNull();
  });
});

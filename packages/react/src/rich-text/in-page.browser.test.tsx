import { createValidated, group, richText, toHtml } from '@fieldwright/core';
import { Form, useForm } from '@fieldwright/react';
import { RichTextArea } from '@fieldwright/react/editor';
import { StrictMode } from 'react';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { page, userEvent } from 'vitest/browser';
import { createForm, keys, mount, serve } from '../../../../tests/support/browser.tsx';
import { translatePage } from '../../../../tests/support/translate.ts';

const press = (name) => page.getByRole('button', { name, exact: true }).click();
const OLD = [{ text: 'old' }];

it('is checked, posted and reset with the form that it names', async () => {
  const { Form: Plain, posts } = createForm();
  const { part } = mount(
    <>
      <Plain id="letter" />
      <RichTextArea form="letter" name="body" required />
    </>,
  );
  await press('Send');
  await expect.poll(() => document.activeElement).toBe(part('input'));
  await keys('a');
  await press('Send');
  expect(posts).toEqual([{ body: '[{"text":"a"}]' }]);
  await press('Reset');
  await expect.poll(() => part('input').textContent).toBe('');
});

it("gives a store's form its value from outside that form", async () => {
  const onSubmit = vi.fn();
  const letter = group({ body: richText() });
  function Letter() {
    const form = useForm(letter, { onSubmit });
    return (
      <>
        <Form form={form} id="letter">
          <button>Send</button>
        </Form>
        <RichTextArea form="letter" field={form.fields.body} />
      </>
    );
  }
  mount(<Letter />);
  await press('Send');
  await expect.poll(() => document.activeElement.role).toBe('textbox');
  await keys('a');
  await press('Send');
  await expect.poll(() => onSubmit.mock.calls[0]?.[0]).toEqual({ body: [{ text: 'a' }] });
});

it.each([false, true])(
  'follows a fieldset that is disabled without a render, with readOnly %s',
  async (readOnly) => {
    const { find, part } = mount(
      <fieldset>
        <fieldset>
          <RichTextArea defaultValue={OLD} readOnly={readOnly} />
        </fieldset>
      </fieldset>,
    );
    const editor = part('input');
    const state = () => [editor.isContentEditable, editor.tabIndex, editor.ariaDisabled];
    await userEvent.click(editor);
    find('fieldset').disabled = true;
    await expect.poll(state).toEqual([false, -1, 'true']);
    await keys('x{Backspace}{Backspace}');
    expect([editor.textContent, part('toolbar')]).toEqual(['old', null]);
    find('fieldset').disabled = false;
    await expect.poll(state).toEqual([!readOnly, 0, null]);
  },
);

it('is posted and takes no key while it is read-only', async () => {
  const { Form: Plain, posts } = createForm();
  const { part } = mount(
    <Plain>
      <RichTextArea name="body" defaultValue={OLD} readOnly />
    </Plain>,
  );
  await userEvent.click(part('input'));
  await keys('x{Backspace}{Control>}ab{/Control}');
  await press('Send');
  expect(posts).toEqual([{ body: JSON.stringify(OLD) }]);
});

it('works on a translated page, which is told to leave its text alone', async () => {
  const { Form: Plain, posts } = createForm();
  const { part } = mount(
    <Plain>
      <RichTextArea
        name="body"
        required
        viewModel={{ label: 'Body', placeholder: 'Write', limit: 3 }}
      />
    </Plain>,
  );
  onTestFinished(translatePage());
  await press('Send');
  await expect.poll(() => part('error').textContent).toBe('Fill in this field');
  await keys('abcd');
  await expect
    .poll(() => ['error', 'counter', 'placeholder'].map((name) => part(name)?.textContent))
    .toEqual(['', '3/3', undefined]);
  await press('Send');
  expect([posts, part('input').translate]).toEqual([[{ body: '[{"text":"abc"}]' }], false]);
});

function serveRich(props) {
  const onValueChange = vi.fn();
  const { hydrate } = serve(
    <StrictMode>
      <RichTextArea onValueChange={onValueChange} {...props} />
    </StrictMode>,
  );
  const reported = () => onValueChange.mock.calls.map(([runs]) => toHtml(runs));
  return { hydrate, reported, editor: document.querySelector('[role=textbox]') };
}

it.each([
  [[{ text: '\n <b>&  ', bold: true, underline: true }, { text: '\n\nz\r\n' }]],
  [[{ text: 'a\tb', italic: true }]],
])("shows %j in a server's HTML, and takes that for no edit", async (defaultValue) => {
  const { hydrate, reported, editor } = serveRich({ defaultValue });
  expect(editor.textContent).toContain(defaultValue[0].text.trim());
  await hydrate();
  expect([reported(), editor.hasAttribute('data-lexical-editor')]).toEqual([[], true]);
});

it("keeps a secret out of a server's HTML, and doesn't lose it for that", async () => {
  const viewModel = { sensitive: true };
  const { hydrate, reported, editor } = serveRich({ defaultValue: OLD, viewModel });
  expect(editor.innerHTML).toBe('');
  await hydrate();
  expect([editor.textContent, reported()]).toEqual(['old', []]);
});

it.each([
  ['er{Enter}{Enter}{Control>}b{/Control}new', 'older<br><br><strong>new</strong>'],
  ['{Enter}', 'old<br>'],
  ['{Shift>}{Enter}{/Shift}', 'old<br>'],
  ['{Shift>}{Enter}{/Shift}a', 'old<br>a'],
  ['{Control>}a{/Control}{Backspace}', ''],
])('keeps %s from before hydration, and is typed on in', async (typed, html) => {
  const { hydrate, reported, editor } = serveRich({ defaultValue: OLD });
  await userEvent.click(editor);
  await keys(typed);
  await hydrate();
  await expect.poll(reported).toEqual([html]);
  await keys('!');
  await expect.poll(() => editor.textContent.at(-1)).toBe('!');
});

describe('a value that is set before the editor is hydrated', () => {
  function serveStore() {
    const field = createValidated(richText({ initialValue: OLD }));
    return { field, ...serveRich({ field }) };
  }

  it("is not taken back by the server's text", async () => {
    const { field, hydrate, editor } = serveStore();
    field.setValue([{ text: 'draft' }]);
    await hydrate();
    expect(field.getSnapshot().value).toEqual([{ text: 'draft' }]);
    await expect.poll(() => editor.textContent).toBe('draft');
  });

  it('gives way to what was typed', async () => {
    const { field, hydrate, editor } = serveStore();
    field.setValue([{ text: 'draft' }]);
    await userEvent.click(editor);
    await keys('{End}er');
    await hydrate();
    expect(field.getSnapshot().value).toEqual([{ text: 'older' }]);
  });
});

import { minLength, toHtml } from '@fieldwright/core';
import { CustomTextField } from '@fieldwright/react';
import { RichTextArea } from '@fieldwright/react/editor';
import { StrictMode } from 'react';
import { expect, it, vi } from 'vitest';
import { page, userEvent } from 'vitest/browser';
import stored from '../../../../tests/fixtures/rich-text.json' with { type: 'json' };
import {
  addToPage,
  compose,
  copy,
  createForm,
  insert,
  keys,
  mount,
  pause,
  undo,
  violationsIn,
} from '../../../../tests/support/browser.tsx';

const shortcut = (key) => keys(`{Control>}${key}{/Control}`);
const tool = (name) => page.getByRole('button', { name, exact: true });

function mountRich(viewModel = {}, props = {}) {
  const { Form, posts } = createForm();
  const onValueChange = vi.fn();
  const draw = (more) => (
    <StrictMode>
      <Form>
        <RichTextArea
          name="body"
          viewModel={{ label: 'Body', ...viewModel }}
          onValueChange={onValueChange}
          {...props}
          {...more}
        />
      </Form>
    </StrictMode>
  );
  const view = mount(draw({}));
  const html = () => toHtml(JSON.parse(view.find('[name=body]').value || '[]'));
  return {
    ...view,
    editor: view.part('input'),
    html,
    posts,
    onValueChange,
    update: (more) => view.render(draw(more)),
  };
}

it('is styled by shortcut and by toolbar, and undone', async () => {
  const { editor, html, container } = mountRich();
  await userEvent.click(editor);
  await keys('a');
  await shortcut('b');
  await keys('b{Enter}');
  await shortcut('b');
  await tool('Italic').click();
  await keys('c');
  await expect.poll(html).toBe('a<strong>b</strong><br><em>c</em>');
  expect([tool('Italic').element().ariaPressed, await violationsIn(container)]).toEqual([
    'true',
    [],
  ]);
  await tool('Select all').click();
  await shortcut('u');
  await expect.poll(html).toBe('<u>a</u><strong><u>b</u></strong><br><em><u>c</u></em>');
  await tool('Undo').click();
  await expect.poll(html).toBe('a<strong>b</strong><br><em>c</em>');
  expect(document.activeElement).toBe(editor);
});

it('turns its direction by toolbar, from the keyboard, and by shortcut', async () => {
  const { editor } = mountRich({}, { defaultValue: [{ text: 'abc' }] });
  const direction = () => getComputedStyle(editor.firstElementChild).direction;
  editor.focus();
  await keys('{Shift>}{Tab}{/Shift}{ArrowLeft}{Enter}');
  await expect.poll(direction).toBe('rtl');
  await userEvent.click(editor);
  await shortcut('{Shift>}X{/Shift}');
  await expect.poll(direction).toBe('ltr');
});

it('keeps only the three styles of pasted HTML', async () => {
  const { editor, html } = mountRich();
  const clipboardData = new DataTransfer();
  clipboardData.setData('text/plain', 'plain');
  clipboardData.setData(
    'text/html',
    '<h1>Title</h1><p style="text-align:center"><b>b</b><span style="font-style:italic;color:red">i</span><u>u</u><s>s</s><code>c</code><a href="https://example.org">a</a><img src="data:,"><script>x</script></p><ul><li>one</li><li>two</li></ul>',
  );
  await userEvent.click(editor);
  editor.dispatchEvent(
    new ClipboardEvent('paste', { clipboardData, bubbles: true, cancelable: true }),
  );
  await expect.poll(html).toBe('Title<br><strong>b</strong><em>i</em><u>u</u>sca<br>one<br>two');
  expect(editor.querySelector('a,img,script,code,s,h1,[style]')).toBeNull();
});

it('cuts only the insertion at its limit, never in a composition, and counts', async () => {
  const paste = await copy('1234');
  const { editor, html, part } = mountRich(
    { limit: 6 },
    { defaultValue: [{ text: 'ab' }, { text: 'cd', bold: true }] },
  );
  await userEvent.click(editor);
  await keys('{Home}{ArrowRight}');
  await paste();
  await expect.poll(html).toBe('a12b<strong>cd</strong>');
  expect([part('counter').textContent, part('notice').textContent]).toEqual([
    '6/6',
    'Only part was added: the limit is 6 characters',
  ]);
  await keys('x');
  await expect.poll(() => part('notice').textContent).toMatch(/^Not added/);
  await keys('{Backspace}');
  await compose('さくら');
  await pause();
  expect(editor.textContent).toContain('a1さくら');
  await insert('さくら');
  await expect.poll(html).toBe('a1さb<strong>cd</strong>');
});

it('has a placeholder and rules, stops a submit, posts and resets', async () => {
  const { editor, part, posts, html } = mountRich(
    { placeholder: 'Write', rules: minLength(2) },
    { required: true },
  );
  expect(part('placeholder').textContent).toBe('Write');
  await tool('Send').click();
  await expect
    .poll(() => [part('error').textContent, document.activeElement])
    .toEqual(['Fill in this field', editor]);
  await keys('a');
  await expect
    .poll(() => [part('error').textContent, part('placeholder')])
    .toEqual(['Use at least 2 characters', null]);
  await keys('b');
  await tool('Send').click();
  expect(posts).toEqual([{ body: '[{"text":"ab"}]' }]);
  await tool('Reset').click();
  await expect.poll(() => [html(), editor.textContent]).toEqual(['', '']);
  await userEvent.click(editor);
  await undo();
  expect(editor.textContent).toBe('');
});

it('opens a stored value whole, takes no focus for it, and keeps the caret through a late echo', async () => {
  const { editor, html, update, onValueChange } = mountRich({}, { value: stored });
  await pause();
  expect([html(), onValueChange.mock.calls, editor.matches(':focus')]).toEqual([
    toHtml(stored),
    [],
    false,
  ]);
  update({ value: [{ text: 'ad' }] });
  await userEvent.click(editor);
  await keys('{End}{ArrowLeft}bc');
  await expect.poll(() => onValueChange.mock.calls.length).toBe(2);
  for (const [value] of onValueChange.mock.calls) update({ value });
  await keys('x');
  await expect.poll(html).toBe('abcxd');
});

it('keeps the selection through a refused edit, which is no step of undo', async () => {
  const paste = await copy('12345');
  const { editor, html, part } = mountRich({ limit: { limit: 4, overflow: 'reject' } });
  await userEvent.click(editor);
  await keys('abcdef{Home}{ArrowRight}{Shift>}{ArrowRight}{/Shift}');
  await paste();
  await expect.poll(() => [html(), String(getSelection())]).toEqual(['abcd', 'b']);
  expect(part('notice').textContent).toMatch(/^Not added/);
  await undo();
  await expect.poll(html).not.toBe('abcd');
});

it('keeps its direction through undo, and its focus through Escape', async () => {
  const { editor, html } = mountRich();
  await userEvent.click(editor);
  await keys('a');
  await tool('Right to left').click();
  await undo();
  await expect.poll(() => [html(), editor.dir]).toEqual(['', 'rtl']);
  await keys('{Escape}');
  expect(document.activeElement).toBe(editor);
});

it("is not spaced out by a page's rules for paragraphs", async () => {
  addToPage('style').textContent = 'p { margin: 40px; font-size: 8px }';
  const { editor } = mountRich({ minRows: 1 }, { defaultValue: [{ text: 'a\nb' }] });
  await expect.poll(() => editor.children.length).toBe(2);
  expect(
    [...editor.children].map((line) => [line.offsetHeight, getComputedStyle(line).margin]),
  ).toEqual([
    [24, '0px'],
    [24, '0px'],
  ]);
});

it.each([
  ['is shown once that ends', 'さ', 'new'],
  ['gives way to what is typed on', '桜', 'a桜'],
])('a value written during a composition %s', async (_name, committed, result) => {
  const { editor, html, update } = mountRich({}, { value: [{ text: 'a' }] });
  await userEvent.click(editor);
  await compose('さ');
  await pause();
  update({ value: [{ text: 'new' }] });
  await pause();
  expect(editor.textContent).toContain('aさ');
  await insert(committed);
  await expect.poll(() => [html(), editor.textContent]).toEqual([result, result]);
});

it('is the next field for Return', async () => {
  const { input, find } = mount(
    <form>
      <CustomTextField viewModel={{ returnAction: 'next' }} />
      <RichTextArea />
    </form>,
  );
  await userEvent.type(input, 'a{Enter}b');
  await expect.poll(() => find('[role=textbox]').textContent).toBe('b');
});

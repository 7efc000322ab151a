import {
  AccessoryButton,
  CustomTextField,
  InputAccessory,
  KeyboardAvoidingView,
  Keypad,
  TextArea,
  useKeyboardDismiss,
} from '@fieldwright/react';
import { RichTextArea } from '@fieldwright/react/editor';
import { StrictMode, useRef } from 'react';
import { describe, expect, it } from 'vitest';
import { page, userEvent } from 'vitest/browser';
import { compose, keys, mount, undo, violationsIn } from '../../../../tests/support/browser.tsx';

const ACTIONS = ['previous', 'next', 'undo', 'redo', 'selectAll', 'clear', 'done'];

const press = (name) =>
  page.getByRole('toolbar', { name: 'Bar' }).getByRole('button', { name, exact: true }).click();
const key = (name) => page.getByRole('button', { name, exact: true }).click();

function Screen({ children }) {
  const ref = useRef(null);
  useKeyboardDismiss();
  return (
    <form ref={ref}>
      <p>Heading</p>
      <CustomTextField name="before" />
      {children}
      <CustomTextField name="after" />
      <InputAccessory control={ref} aria-label="Bar">
        {ACTIONS.map((action) => (
          <AccessoryButton key={action} action={action} />
        ))}
      </InputAccessory>
    </form>
  );
}

// Each test runs on a TextArea too, which is the measure.
describe.each([
  ['TextArea', TextArea, (text) => text],
  ['RichTextArea', RichTextArea, (text) => [{ text }]],
])('%s', (kind, Control, valueOf) => {
  function mountControl(viewModel = {}, props = {}) {
    const draw = (more) => (
      <StrictMode>
        <Screen>
          <Control
            className="own"
            viewModel={{ label: 'Body', ...viewModel }}
            {...props}
            {...more}
          />
        </Screen>
      </StrictMode>
    );
    const view = mount(draw());
    const control = view.find('.own [data-part=input]');
    return {
      ...view,
      control,
      update: (more) => view.render(draw(more)),
      text: () =>
        control.value ?? [...control.children].map(({ textContent }) => textContent).join('\n'),
      bar: () => view.find('[data-fieldwright=accessory]'),
      enabled: () =>
        [...view.container.querySelectorAll('[data-fieldwright=accessory] :enabled')]
          .map(({ dataset }) => dataset.action)
          .join(' '),
    };
  }

  it("gets an accessory's edits, and keeps focus through them", async () => {
    const { control, text, enabled, container } = mountControl();
    await userEvent.click(control);
    await expect.poll(enabled).toBe('previous next done');
    await keys('abc');
    await expect.poll(enabled).toBe('previous next undo selectAll clear done');
    expect(await violationsIn(container)).toEqual([]);
    for (const [name, result] of [
      ['Clear', ''],
      ['Undo', 'abc'],
      ['Redo', ''],
      ['Undo', 'abc'],
    ]) {
      await press(name);
      await expect.poll(text).toBe(result);
    }
    await press('Select all');
    await keys('x');
    await expect.poll(text).toBe('x');
  });

  it("is a stop for an accessory's arrows, both ways", async () => {
    const { control, find, text } = mountControl({ autoCapitalize: 'words' });
    await userEvent.click(find('[name=before]'));
    const visited = [];
    for (const name of ['Next', 'Next', 'Previous', 'Previous', 'Next']) {
      await press(name);
      await keys('ab');
      visited.push(document.activeElement === control ? 'body' : document.activeElement.name);
    }
    expect(visited).toEqual(['body', 'after', 'body', 'before', 'body']);
    expect([text(), control.autocapitalize]).toEqual(['ababab', 'words']);
  });

  it.each([
    ['Done', () => press('Done')],
    ['a tap outside', () => page.getByText('Heading').click()],
    ['a wheel', () => page.getByText('Heading').wheel({ delta: { y: 20 } })],
    ['Return', () => keys('{Enter}')],
  ])('is dismissed by %s, and takes no key after that', async (_way, dismiss) => {
    const { control, text, bar } = mountControl({ returnAction: 'dismiss' });
    await userEvent.click(control);
    await keys('a{Shift>}{ArrowLeft}{/Shift}');
    await dismiss();
    await expect.poll(bar).toBeNull();
    expect(control.contains(getSelection().anchorNode)).toBe(false);
    await keys('b');
    expect([text(), document.activeElement]).toEqual(['a', document.body]);
  });

  it.each([
    // Lexical makes one step of all that is typed without a pause.
    ['Undo', kind === 'TextArea' ? /^one x\ny$/ : /^(one )?x\ny$/],
    ['Clear', /^x\ny$/],
    ['Select all', /^x\ny$/],
  ])('ends a word that is still being composed for %s', async (name, result) => {
    const { control, text } = mountControl();
    await userEvent.click(control);
    await keys('one ');
    await compose('two');
    await press(name);
    await keys('x{Enter}y');
    await expect.poll(text).toMatch(result);
  });

  it('offers no edit once it is read-only, but still selects all', async () => {
    const { control, enabled, update } = mountControl();
    await userEvent.click(control);
    await keys('abc');
    update({ readOnly: true });
    await expect.poll(enabled).toBe('previous next selectAll done');
    await press('Select all');
    await expect.poll(() => String(getSelection()).trim()).toBe('abc');
  });

  it("takes a keypad's keys at the caret, through the limit and the history", async () => {
    const { control, text, part } = mountControl(
      { inputView: <Keypad />, limit: 4 },
      { defaultValue: valueOf('a👨‍👩‍👧z') },
    );
    await userEvent.click(control);
    await keys('{End}{ArrowLeft}');
    for (const name of ['Delete', '1', '2', '3']) await key(name);
    await expect.poll(() => part('notice')?.textContent).toMatch(/^Not added/);
    expect([text(), control.inputMode]).toEqual(['a12z', 'none']);
    await undo();
    await expect.poll(text).toMatch(/^a1?z$/);
  });

  it('takes several lines from an input view of your own, which can dismiss it', async () => {
    const inputView = ({ insertText, dismiss }) => (
      <>
        <button type="button" onClick={() => insertText('one\n\ntwo')}>
          Add
        </button>
        <button type="button" onClick={dismiss}>
          Close
        </button>
      </>
    );
    const { control, text, find } = mountControl({ inputView });
    await userEvent.click(control);
    await key('Add');
    await keys('!');
    await expect.poll(text).toBe('one\n\ntwo!');
    await key('Close');
    await expect.poll(() => find('[data-fieldwright=input-view]')).toBeNull();
  });

  it('is kept clear of what covers the window', async () => {
    const { part, find } = mount(
      <KeyboardAvoidingView>
        <div style={{ height: '150vh' }} />
        <Control error="Say more" viewModel={{ inputView: <Keypad /> }} />
      </KeyboardAvoidingView>,
    );
    await userEvent.click(part('input'));
    const gap = () =>
      find('[data-docked]')?.getBoundingClientRect().top -
      part('error').getBoundingClientRect().bottom;
    await expect.poll(gap).toBeGreaterThan(0);
  });
});

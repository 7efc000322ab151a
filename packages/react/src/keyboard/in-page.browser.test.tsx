import {
  AccessoryButton,
  CustomTextField,
  InputAccessory,
  Keypad,
  TextArea,
  useKeyInput,
} from '@fieldwright/react';
import { RichTextArea } from '@fieldwright/react/editor';
import { useRef, useState } from 'react';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { page, userEvent } from 'vitest/browser';
import { DIALOGS } from '../../../../tests/conformance/dialogs.tsx';
import { compose, insert, keys, mount, pause } from '../../../../tests/support/browser.tsx';
import { translatePage } from '../../../../tests/support/translate.ts';

vi.setConfig({ testTimeout: 40_000 });

function Tile({ viewModel: { inputView } }) {
  const [text, setText] = useState('');
  const { targetProps, keys: input } = useKeyInput({
    label: 'Own',
    inputView,
    onInsertText: (typed) => setText((earlier) => earlier + typed),
  });
  return (
    <div {...targetProps} className="own">
      <div data-part="input" translate="no" style={{ height: 30 }}>
        {text}
      </div>
      {input}
    </div>
  );
}

function Fields({ Control, viewModel }) {
  const ref = useRef(null);
  return (
    <div ref={ref}>
      <button type="button">First</button>
      <Control className="own" viewModel={{ label: 'Own', ...viewModel }} />
      <InputAccessory control={ref}>
        {['previous', 'next', 'clear', 'done'].map((action) => (
          <AccessoryButton key={action} action={action} />
        ))}
      </InputAccessory>
    </div>
  );
}

const press = (name) => page.getByRole('button', { name, exact: true }).click();
const control = () => document.querySelector('.own [data-part=input]');
const text = () => control().value ?? control().textContent;
const keypad = () => document.querySelector('[data-fieldwright=input-view]');

const CONTROLS = [
  ['CustomTextField', CustomTextField],
  ['TextArea', TextArea],
  ['RichTextArea', RichTextArea],
];

/** An IME's key as Chromium sends it, or as Safari does, after the composition has ended. */
function sendImeKey(key, isComposing) {
  const init = { key, isComposing, keyCode: 229, which: 229, bubbles: true, cancelable: true };
  document.activeElement.dispatchEvent(new KeyboardEvent('keydown', init));
}

describe.each(Object.entries(DIALOGS))('in a %s dialog, on a translated page', (_host, Host) => {
  async function open(Control, viewModel) {
    const [onClose, onKeyDown] = [vi.fn(), vi.fn()];
    mount(
      <>
        <input aria-label="Behind" />
        <Host onClose={onClose}>
          <div role="presentation" onKeyDown={({ key }) => onKeyDown(key)}>
            <Fields Control={Control} viewModel={viewModel} />
          </div>
        </Host>
      </>,
    );
    onTestFinished(translatePage());
    await expect.poll(control).not.toBeNull();
    await userEvent.click(control());
    return { onClose, onKeyDown };
  }

  it.each([...CONTROLS, ['useKeyInput', Tile]])(
    'the keypad of %s is pressed, and Escape closes it alone',
    async (_name, Control) => {
      const { onClose } = await open(Control, { inputView: <Keypad /> });
      await press('1');
      await keys('{Escape}2');
      await expect.poll(() => [keypad(), text()]).toEqual([null, '12']);
      await userEvent.click(control());
      await press('3');
      await expect.poll(text).toBe('123');
      await keys('{Escape}');
      expect(onClose).not.toHaveBeenCalled();
      await keys('{Escape}');
      await expect.poll(() => onClose.mock.calls.length).toBeGreaterThan(0);
    },
  );

  it.each(
    CONTROLS.flatMap((each) => [
      [...each, {}],
      [...each, { inputView: <Keypad /> }],
    ]),
  )(
    'the bar of %s is pressed, and leads nowhere behind (%#)',
    async (_name, Control, viewModel) => {
      const { onClose } = await open(Control, viewModel);
      await keys('abc');
      await press('Clear');
      await expect.poll(text).toBe('');
      expect(document.querySelector('[data-action=previous]')).toBeDisabled();
      await press('Done');
      await expect.poll(() => document.querySelector('[data-fieldwright=accessory]')).toBeNull();
      await pause(100);
      expect([onClose.mock.calls, keypad()]).toEqual([[], null]);
    },
  );

  it.each([...CONTROLS, ['useKeyInput', Tile]])(
    "an IME's keys in %s dismiss nothing",
    async (_name, Control) => {
      const onReturn = vi.fn();
      const viewModel = { inputView: <Keypad />, returnAction: 'dismiss', onReturn };
      const { onClose, onKeyDown } = await open(Control, viewModel);
      await compose('やま');
      for (const key of ['Escape', 'Enter']) sendImeKey(key, true);
      await insert('山');
      for (const key of ['Escape', 'Enter']) sendImeKey(key, false);
      await keys('a');
      await expect.poll(text).toBe('山a');
      expect(keypad()).not.toBeNull();
      expect([onClose, onReturn, onKeyDown].map(({ mock }) => mock.calls)).toEqual([
        [],
        [],
        [['a']],
      ]);
    },
  );
});

it("a keypad's click doesn't reach a dialog that tells its backdrop by where a click is", async () => {
  const onClick = vi.fn();
  const { input } = mount(
    <div role="presentation" onClick={onClick}>
      <CustomTextField viewModel={{ inputView: <Keypad /> }} />
    </div>,
  );
  input.focus();
  await press('1');
  expect([input.value, onClick.mock.calls]).toEqual(['1', []]);
});

it('Escape closes a popup that opened over a keypad first', async () => {
  const { input } = mount(
    <CustomTextField error="Wrong" viewModel={{ inputView: <Keypad />, errorDisplay: 'button' }} />,
  );
  const isOpen = () => !!document.querySelector('[aria-expanded=true]');
  await userEvent.click(input);
  await userEvent.click(document.querySelector('[popovertarget]'));
  await expect.poll(isOpen).toBe(true);
  input.focus();
  await keys('{Escape}');
  await expect.poll(isOpen).toBe(false);
  expect(keypad()).not.toBeNull();
});

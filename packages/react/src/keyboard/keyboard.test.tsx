import {
  AccessoryButton,
  CustomTextField,
  InputAccessory,
  KeyboardAvoidingView,
  Keypad,
  TextArea,
  useKeyboardDismiss,
  useKeyboardInset,
  useKeyInput,
} from '@fieldwright/react';
import { RichTextArea } from '@fieldwright/react/editor';
import { render, screen, waitFor, within } from '@testing-library/react';
import { userEvent } from '@testing-library/user-event';
import { useRef } from 'react';
import { describe, expect, it, vi } from 'vitest';

const press = (name) =>
  userEvent.click(
    within(screen.getByRole('toolbar', { name: 'Bar' })).getByRole('button', { name }),
  );
const key = (name) => userEvent.click(screen.getByRole('button', { name }));

function Screen({ children }) {
  const ref = useRef(null);
  useKeyboardDismiss();
  return (
    <KeyboardAvoidingView>
      <form ref={ref}>
        <output>{useKeyboardInset()}</output>
        {children}
        <CustomTextField viewModel={{ label: 'After' }} />
        <InputAccessory control={ref} aria-label="Bar">
          {['next', 'undo', 'selectAll', 'clear', 'done'].map((action) => (
            <AccessoryButton key={action} action={action} />
          ))}
        </InputAccessory>
      </form>
    </KeyboardAvoidingView>
  );
}

describe.each([
  ['CustomTextField', CustomTextField],
  ['TextArea', TextArea],
  ['RichTextArea', RichTextArea],
])('%s in jsdom', (_name, Control) => {
  function renderControl(viewModel = {}) {
    render(
      <Screen>
        <Control viewModel={{ label: 'Own', ...viewModel }} />
      </Screen>,
    );
    const control = screen.getByLabelText('Own');
    return { control, text: () => control.value ?? control.textContent };
  }

  it('is edited and left from an accessory', async () => {
    const { control, text } = renderControl();
    await userEvent.type(control, 'abc');
    await press('Clear');
    expect(text()).toBe('');
    await press('Undo');
    expect(text()).toBe('abc');
    await press('Next');
    expect(screen.getByLabelText('After')).toHaveFocus();
    await press('Done');
    await waitFor(() => expect(screen.queryByRole('toolbar', { name: 'Bar' })).toBeNull());
  });

  it('is typed in from a keypad, which Escape closes', async () => {
    const inputView = <Keypad feedback={['click', 'vibration']} />;
    const { control, text } = renderControl({ inputView });
    await userEvent.click(control);
    for (const name of ['1', '2', 'Delete', '3']) await key(name);
    expect(text()).toBe('13');
    await userEvent.keyboard('{Escape}');
    expect(screen.queryByRole('region', { name: 'Keyboard' })).toBeNull();
  });
});

it('useKeyInput takes keys and a keypad in jsdom', async () => {
  const heard = [];
  function Tile() {
    const { targetProps, keys } = useKeyInput({
      label: 'Tile',
      inputView: <Keypad />,
      onInsertText: (text) => heard.push(text),
      onDeleteBackward: () => heard.push('⌫'),
    });
    return <div {...targetProps}>Here{keys}</div>;
  }
  render(<Tile />);
  await userEvent.click(screen.getByText('Here'));
  await userEvent.keyboard('ab{Backspace}{Enter}');
  await key('7');
  await userEvent.paste('cd');
  expect(heard).toEqual(['a', 'b', '⌫', '\n', '7', 'cd']);
});

it('calls onReturn where an empty text is said to allow Return', async () => {
  const onReturn = vi.fn();
  render(<CustomTextField viewModel={{ enablesReturnKeyAutomatically: false, onReturn }} />);
  await userEvent.type(screen.getByRole('textbox'), '{Enter}');
  expect(onReturn).toHaveBeenCalledOnce();
});

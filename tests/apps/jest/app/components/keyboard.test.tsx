import {
  AccessoryButton,
  CustomTextField,
  InputAccessory,
  KeyboardAvoidingView,
  Keypad,
  useKeyboardDismiss,
  useKeyInput,
} from '@fieldwright/react';
import { render, screen } from '@testing-library/react';
import { userEvent } from '@testing-library/user-event';
import { useRef } from 'react';
import { button, textbox } from './queries';

test('Keypad types through the mask, and deletes', async () => {
  const inputView = <Keypad layout="decimal" feedback={['click', 'vibration']} />;
  render(<CustomTextField viewModel={{ label: 'Price', type: 'currency', inputView }} />);
  await userEvent.click(textbox('Price'));
  for (const key of ['1', '2', '3', '4', '5', 'Delete']) await userEvent.click(button(key));
  expect(textbox('Price')).toHaveValue('1,234');
  expect(textbox('Price')).toHaveFocus();
});

test('InputAccessory acts on the field that has focus', async () => {
  function Names() {
    const names = useRef<HTMLDivElement>(null);
    return (
      <div ref={names}>
        <CustomTextField viewModel={{ label: 'First' }} />
        <CustomTextField viewModel={{ label: 'Last' }} />
        <InputAccessory control={names}>
          {(['clear', 'undo', 'next', 'done'] as const).map((action) => (
            <AccessoryButton key={action} action={action} />
          ))}
        </InputAccessory>
      </div>
    );
  }
  render(<Names />);
  await userEvent.type(textbox('First'), 'Ada');
  await userEvent.click(button('Clear'));
  expect(textbox('First')).toHaveValue('');
  await userEvent.click(button('Undo'));
  expect(textbox('First')).toHaveValue('Ada');
  await userEvent.click(button('Next'));
  expect(textbox('Last')).toHaveFocus();
  await userEvent.click(button('Done'));
  expect(screen.queryByRole('button', { name: 'Done' })).toBeNull();
});

test('KeyboardAvoidingView holds a field with a keypad, which Return puts away', async () => {
  function Screen() {
    useKeyboardDismiss();
    return (
      <KeyboardAvoidingView>
        <CustomTextField
          viewModel={{ label: 'PIN', inputView: <Keypad />, returnAction: 'dismiss' }}
        />
      </KeyboardAvoidingView>
    );
  }
  render(<Screen />);
  await userEvent.type(textbox('PIN'), '12');
  expect(button('7')).toBeVisible();
  await userEvent.keyboard('{Enter}');
  expect(textbox('PIN')).toHaveValue('12');
  expect(screen.queryByRole('button', { name: '7' })).toBeNull();
});

test('useKeyInput gives an element its keys', async () => {
  const keys: string[] = [];
  function Tile() {
    const input = useKeyInput({
      label: 'Letter',
      onInsertText: (text) => keys.push(text),
      onDeleteBackward: () => keys.push('deleted'),
    });
    return <div {...input.targetProps}>Tile{input.keys}</div>;
  }
  render(<Tile />);
  await userEvent.click(screen.getByText('Tile'));
  await userEvent.keyboard('ab{Backspace}');
  expect(keys).toEqual(['a', 'b', 'deleted']);
});

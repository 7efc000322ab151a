import { CustomTextField, Keypad, type KeyTarget } from '@fieldwright/react';

export const amount = (
  <CustomTextField
    viewModel={{ type: 'currency', inputView: <Keypad layout="decimal" feedback="click" /> }}
  />
);

const notes = ({ insertText }: KeyTarget) =>
  ['A', 'B', 'C', '♯', '♭'].map((note) => (
    <button key={note} type="button" onClick={() => insertText(note)}>
      {note}
    </button>
  ));

export const tune = <CustomTextField viewModel={{ label: 'Tune', inputView: notes }} />;

import { expect, it } from 'vitest';
import { CONTROLS } from './controls.tsx';

const entries = import.meta.glob('../../packages/react/src/*.ts', { eager: true });

/** Exports with a capital letter that hold no value of a form. */
const NOT_FIELDS = [
  'AccessoryButton',
  'DetectedText',
  'ErrorSummary',
  'FieldType',
  'FieldwrightProvider',
  'FocusState',
  'Form',
  'InputAccessory',
  'KeyboardAvoidingView',
  'Keypad',
  'RuleChecklist',
  'SubmitButton',
  'When',
];

it('has an entry for every field component that is exported', () => {
  const covered = Object.values(CONTROLS).flatMap(({ Control, madeOf }) => [Control, madeOf]);
  const missing = Object.values(entries)
    .flatMap((entry) => Object.entries(entry))
    .filter(([name, exported]) => /^[A-Z]/.test(name) && !covered.includes(exported))
    .map(([name]) => name);
  expect(missing.toSorted()).toEqual(NOT_FIELDS);
});

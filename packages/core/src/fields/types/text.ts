import { defineType } from '../define-type.ts';

/**
 * Any text, kept as it is typed. It is the one type that the keyboard may correct.
 *
 * @example
 * validateText('As typed', f.text());
 * // The field shows 'As typed', and the value is 'As typed'.
 */
export const text = defineType('text', () => ({
  label: 'Text',
  placeholder: 'Enter your text...',
}));

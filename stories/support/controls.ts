import type { InputType } from 'storybook/internal/types';
import { describeMember } from './js-doc.ts';

/** A kind of control, or the options of a select. */
type Control = 'text' | 'color' | 'boolean' | 'number' | 'object' | readonly string[];

export const VIEW_MODES = ['never', 'always', 'whileEditing', 'unlessEditing'];

export const FIELD_CONTROLS = {
  label: 'text',
  description: 'text',
  placeholder: 'text',
  strategy: ['required', 'optional'],
  showErrors: ['blur', 'change', 'submit'],
  limit: 'number',
  borderStyle: ['rounded', 'line', 'bezel', 'none'],
  textAlign: ['start', 'center', 'end'],
  textColor: 'color',
  placeholderColor: 'color',
  counterColor: 'color',
  inset: 'object',
  autoCapitalize: ['none', 'sentences', 'words', 'characters'],
  autoCorrect: 'boolean',
  spellCheck: 'boolean',
} as const;

export const FIELD_INTERFACES = [
  'FieldViewModel',
  'FieldLook',
  'FieldOptions',
  'CommonOptions',
  'FieldSpec',
  'Spec',
  'KeyboardTraits',
];

export const PLACEHOLDER_CONTROLS = {
  placeholder: 'text',
  mode: ['untilTyping', 'untilFocus', 'overlay', 'floating'],
  placeholderColor: 'color',
  minRows: 'number',
  maxRows: 'number',
} as const;

/** Controls for the members of some interfaces, each described by its JSDoc. */
export function controlsFor(
  interfaces: readonly string[],
  controls: Record<string, Control>,
): Record<string, InputType> {
  const toInput = (member: string, control: Control): InputType => {
    const description = describeMember(interfaces, member);
    if (typeof control !== 'string') return { description, control: 'select', options: control };
    return {
      description,
      control: control === 'number' ? { type: control, min: member === 'limit' ? 0 : 1 } : control,
    };
  };
  return Object.fromEntries(
    Object.entries(controls).map(([member, control]) => [member, toInput(member, control)]),
  );
}

const PROPS = [
  'viewModel',
  'field',
  'value',
  'defaultValue',
  'onValueChange',
  'error',
  'onFocusStateChange',
  'onLimitReached',
  'className',
  'style',
];

/** A component's table: live controls for its view model, and then its props for reference. */
export function viewModelControls(
  ...args: Parameters<typeof controlsFor>
): Record<string, InputType> {
  const members = Object.entries(controlsFor(...args)).map(([name, input]): [string, InputType] => [
    name,
    { ...input, table: { category: 'View model' } },
  ]);
  const props = PROPS.map((name): [string, InputType] => [
    name,
    { control: false, table: { category: 'Props' } },
  ]);
  return Object.fromEntries([...members, ...props]);
}

/** React Aria hides the rest of the page from screen readers while a list is open, which axe takes for a fault of that page. */
export const OPEN_COMBOBOX = { a11y: { context: { include: ['[data-part=combobox]'] } } };

export const LOOK_CONTROLS = {
  label: 'text',
  description: 'text',
  errorDisplay: ['text', 'button'],
} as const;

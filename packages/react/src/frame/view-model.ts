import type { FieldOptions, Snapshot, Strategy } from '@fieldwright/core';
import { checkChoice } from '@fieldwright/core/internal';
import type { CSSProperties, ReactNode } from 'react';
import type { LimitEvent } from '../counter/bind-limit.ts';
import type { AnyTextStore } from '../field/use-input.ts';
import type { KeyOptions } from '../keyboard/bind-keys.ts';
import type { InputView } from '../keyboard/input-view.tsx';
import type { FocusState } from '../support/focus.ts';
import type { PopoverAlign } from './place-popover.ts';

/** The outline of a field's box. */
export type BorderStyle = 'rounded' | 'line' | 'bezel' | 'none';

/** The look of the button that stands for an error, under `errorDisplay: 'button'`. */
export interface ErrorButtonOptions {
  icon?: ReactNode;
  /** Any CSS colour. */
  tintColor?: string | undefined;
  /** Of the icon, in pixels or as a CSS length. It is the font size of one of your own. */
  size?: number | string | undefined;
  /** Which edge of the field the popover lines up with. `'end'` by default. */
  align?: PopoverAlign | undefined;
  /** What the popover holds, in place of the message or made from it. */
  text?: ReactNode | ((message: string) => ReactNode);
  /** What screen readers call the button. */
  label?: string | undefined;
}

/** What can be set for a whole `<Form>`, and for one field in its view model. */
export interface FormLook {
  /** `'text'`, the default, shows an error under its field. `'button'` shows an icon that opens it. */
  errorDisplay?: 'text' | 'button' | undefined;
  /** A field's adds to its form's. */
  errorButton?: ErrorButtonOptions | undefined;
  /** `'submit'` by default. `'next'` goes to the next field, and submits on the last. `'dismiss'` puts the keyboard away. */
  returnAction?: 'submit' | 'next' | 'dismiss' | undefined;
}

/** The look that the view model of every field component holds. */
export interface FieldLook extends FormLook {
  /** Shown above the box. Without one, the field is named after its type. */
  label?: ReactNode;
  /** A hint between the label and the box. */
  description?: ReactNode;
  /** `'rounded'` by default. */
  borderStyle?: BorderStyle | undefined;
  /** Any CSS colour. */
  textColor?: string | undefined;
  /** Any CSS colour. */
  placeholderColor?: string | undefined;
  /** `'start'` and `'end'` follow the writing direction. */
  textAlign?: 'start' | 'center' | 'end' | 'left' | 'right' | undefined;
  /** The space between the box and its content, in pixels or as CSS lengths. */
  inset?: { x?: number | string; y?: number | string } | undefined;
}

/** A `ValueCodec` of any type. */
interface AnyValueCodec {
  readonly decode: (exact: string) => unknown;
  readonly encode: (value: never) => string;
}

/** The view model of a text control: a declaration, and a look. */
export interface FieldViewModel extends FieldOptions<unknown>, FieldLook, KeyOptions {
  /** The type of the valid value in a snapshot's `result`, and so the unit of a number in `value`. */
  valueAs?: 'number' | 'minorUnits' | AnyValueCodec | undefined;
  /** Your own panel in place of the system's keyboard, such as a `<Keypad>`. */
  inputView?: InputView;
  /** Any CSS colour. The counter still turns to the error colour on a refusal, and when over. */
  counterColor?: string | undefined;
}

/** The props of a field whose value is not text. Any other prop goes to the native control. */
export interface ControlProps<Value> extends Pick<
  FieldProps,
  'error' | 'onFocusStateChange' | 'className' | 'style'
> {
  /** Changes the field when it changes. */
  value?: Value | null | undefined;
  /** The value to start with, and to go back to on reset. */
  defaultValue?: Value | undefined;
  /** Called with the value, valid or not, each time it changes. */
  onValueChange?: ((value: Value, snapshot: Snapshot<Value, unknown>) => void) | undefined;
}

/** The props that every text control takes. Any other prop goes to the native control. */
export interface FieldProps {
  /** A store from `createValidated` or `useValidated`. Its type and rules replace the view model's. */
  field?: AnyTextStore | undefined;
  /** Rewrites the text when it changes, unless it is the echo of a change that the field reported. */
  value?: string | number | null | undefined;
  /** The value to show until the person edits, and to go back to on reset. */
  defaultValue?: string | number | undefined;
  /** Called with the formatted value, valid or not, each time it changes. For a typed field that is the exact string. */
  onValueChange?: ((value: string, snapshot: Snapshot<string, unknown>) => void) | undefined;
  /** A message from outside, such as a server's. It shows at once, and does not stop a submit. */
  error?: string | false | null | undefined;
  /** Called when the person enters or leaves the native control. */
  onFocusStateChange?: ((state: FocusState) => void) | undefined;
  /** Called on each edit that the limit cuts or refuses. */
  onLimitReached?: ((event: LimitEvent) => void) | undefined;
  /** Goes to the root element. */
  className?: string | undefined;
  /** Goes to the root element. */
  style?: CSSProperties | undefined;
}

export function checkFormLook({ errorDisplay, returnAction }: FormLook): void {
  checkChoice('errorDisplay', errorDisplay, ['text', 'button']);
  checkChoice('returnAction', returnAction, ['submit', 'next', 'dismiss']);
}

export function checkLook({ borderStyle, textAlign, ...rest }: FieldLook): void {
  checkFormLook(rest);
  checkChoice('borderStyle', borderStyle, ['rounded', 'line', 'bezel', 'none']);
  checkChoice('textAlign', textAlign, ['start', 'center', 'end', 'left', 'right']);
}

/** Like an `<input>`, a component is optional until it is required. */
export const strategyOf = (
  { strategy }: { strategy?: Strategy | undefined },
  isRequired: boolean | undefined,
): Strategy => strategy ?? (isRequired ? 'required' : 'optional');

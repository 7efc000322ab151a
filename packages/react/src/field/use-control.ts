'use client';
import type { Validated } from '@fieldwright/core';
import {
  engineOf,
  findPosting,
  isSame,
  isText,
  readQuietly,
  type Engine,
} from '@fieldwright/core/internal';
import {
  useCallback,
  useId,
  useRef,
  useState,
  type FocusEvent,
  type MouseEvent,
  type Ref,
  type RefCallback,
} from 'react';
import { closestTo, contains, isTag } from '../support/element.ts';
import { moveFocus } from '../support/focus.ts';
import { mergeRefs } from '../support/merge-refs.ts';
import { findControlBinding } from './bind-control.ts';
import { elementOf, type AnyValidated } from './bound-fields.ts';
import type { ErrorProps } from './input-props.ts';
import { useControlAria } from './use-control-aria.ts';
import { useField } from './use-field.ts';
import { useIsEcho } from './use-is-echo.ts';
import { claimFocus } from './watch-leaving.ts';

/** The store of any field whose value is a `T`. As a prop, `ControlStore<string>` takes any choice among strings. */
export interface ControlStore<T> extends Omit<Validated<T, unknown>, 'setValue'> {}

/** The options of `useControl`. */
export interface UseControlOptions {
  /** The name that the value is posted under. It wins over the spec's. */
  name?: string | undefined;
  /** The control's id, in place of a generated one. */
  id?: string | undefined;
  /** The id of its `<form>`, for a control that stands outside it. */
  form?: string | undefined;
  /** Your own ref to the element. */
  ref?: Ref<HTMLElement> | undefined;
}

/** A kit's select reports any string or number, its toggle group any strings, and its checkbox a third state. What the field doesn't offer is an issue. */
export type ControlValue<T, Given> =
  | T
  | null
  | (T extends boolean ? 'indeterminate' : never)
  | (T extends string | number ? (string extends Given ? Given | number : never) : never)
  | (T extends string[] ? (string extends Given ? readonly (Given & string)[] : never) : never);

/** What `useControl` returns. */
export interface Control<T> {
  readonly value: T;
  /** Changes the value, as an edit. `null` empties it, as many kits clear a choice. */
  readonly setValue: <Given>(value: ControlValue<T, Given>) => void;
  /** The message to show now. */
  readonly error: string | undefined;
  /** The advice to show now, when there is no error. */
  readonly warning: string | undefined;
  /** Async rules have yet to answer. */
  readonly isPending: boolean;
  /** A `<fieldset>` around it is disabled. A browser applies that only to its own controls. */
  readonly isDisabled: boolean;
  /** It can't be left empty. `controlProps` say so themselves, but not on an element around the control. */
  readonly isRequired: boolean;
  /** Spread these on the element that takes focus, or on one around several that do. */
  readonly controlProps: {
    ref: RefCallback<HTMLElement>;
    id: string;
    onFocus: (event: FocusEvent) => void;
    onBlur: () => void;
    disabled?: true;
    'aria-invalid': boolean;
    'aria-required'?: true;
    'aria-labelledby'?: string;
    'aria-describedby'?: string;
  };
  /** Spread these on a `<label>`. It names any element, and a click on it focuses that. */
  readonly labelProps: { id: string; htmlFor: string; onClick: (event: MouseEvent) => void };
  readonly errorProps: ErrorProps;
  readonly warningProps: ErrorProps;
}

function emptyValueOf({ spec, initialValue }: Engine): unknown {
  const posting = findPosting(spec);
  if (posting) return posting.read([]);
  return spec['~codec'] || isText(initialValue) ? '' : null;
}

/**
 * Binds a store to a control of your own, such as a design system's select, switch or slider. The
 * control shows `value` and calls `setValue`. Its own text is never read, and the form posts the store's value.
 */
export function useControl<T>(store: ControlStore<T>, options?: UseControlOptions): Control<T>;
export function useControl(
  store: AnyValidated,
  { name, id: givenId, form, ref }: UseControlOptions = {},
): Control<unknown> {
  const engine = engineOf(store);
  const element = useRef<HTMLElement>(null);
  const ownId = useId();
  const labelId = `${ownId}label`;
  const [isDisabled, setDisabled] = useState(false);
  const { slice, binding } = useField(store, {
    name,
    ref: element,
    control: { form, labelId, onFieldset: setDisabled },
    select: ({ value, isPending }) => ({ value, isPending }),
  });
  const { inputProps, error, warning, errorProps, warningProps } = binding;
  const id = givenId ?? inputProps.id ?? ownId;

  const isRequired = !!inputProps.required;
  const naming = useControlAria(element, id, labelId, isRequired);

  const isEcho = useIsEcho(engine, slice.value, element);
  const setValue = useCallback(
    (value: unknown) => {
      // Many controls answer a form's `reset` event by writing back the value that they mounted with.
      if (findControlBinding(element.current)?.isResetting) return;
      // A kit's number field reports `NaN` when it is emptied.
      const isNone = value == null || (Number.isNaN(value) && !!engine.spec['~codec']);
      const input = readQuietly(isNone ? emptyValueOf(engine) : value, engine.spec);
      if (isSame(input, engine.state.input)) return;
      // A declaration may spell one value in several ways, as an empty one is.
      const normalize = engine.spec['~field']?.normalize;
      if (normalize && isSame(normalize(input), normalize(engine.state.input))) return;
      if (isEcho()) engine.normalize(input);
      else engine.enter(input);
    },
    [engine, isEcho],
  );

  const describedBy = inputProps['aria-describedby'];
  const controlProps: Control<unknown>['controlProps'] = {
    ref: mergeRefs<HTMLElement>(inputProps.ref as RefCallback<HTMLElement>, ref),
    id,
    onFocus({ target }) {
      if (element.current) claimFocus(element.current, target);
    },
    onBlur() {
      // Given the ref, the binding knows better when the field is left.
      if (!element.current) store.touch();
    },
    'aria-invalid': inputProps['aria-invalid'],
    // What is unset is left out, so that spreading the props erases none of the caller's.
    ...(isDisabled && { disabled: true }),
    ...naming,
    ...(describedBy && { 'aria-describedby': describedBy }),
  };

  // A browser follows a label only to a native control or a button.
  const focusControl = ({ currentTarget: label, target }: MouseEvent) => {
    const isOnLink = contains(label, closestTo(target, 'a,button'));
    if (!isOnLink && !(isTag(label, 'label') && label.control)) moveFocus(elementOf(engine));
  };
  const labelProps = { id: labelId, htmlFor: id, onClick: focusControl };
  return {
    ...slice,
    setValue,
    error,
    warning,
    isDisabled,
    isRequired,
    controlProps,
    labelProps,
    errorProps,
    warningProps,
  };
}

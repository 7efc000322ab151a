import type { WithInternals } from '../fields/field-internals.ts';
import type { Field } from '../fields/field.ts';
import type { Refusal } from '../masks/edit.ts';
import type { RuleTraits } from '../rules/rule.ts';
import { checkChoice, checkCount } from '../support/check-option.ts';
import { isSame } from '../support/is-same.ts';
import type { LocaleOptions } from '../support/messages.ts';
import { isText } from '../support/values.ts';
import { awaitsAsyncRules, reportFailures, type Failure } from '../validation/async-rules.ts';
import { createIssue, type Findings } from '../validation/check.ts';
import { toResult, type Evaluation } from '../validation/evaluate.ts';
import type { Issue, Result } from '../validation/result.ts';
import type { AnySpec } from '../validation/spec.ts';

/**
 * What last changed a value: a person's `edit`, a program's `set`, a `load` of initial or saved values,
 * a restored `draft`, a group's `derive`, or a `reset`. A value that has never changed was loaded.
 */
export type ChangeCause = 'edit' | 'set' | 'load' | 'draft' | 'derive' | 'reset';

/** A field at one moment. It never changes: the store makes a new one. */
export interface Snapshot<T = string, Output = T> {
  /** What the person sees. Empty for a value that is not text. */
  readonly text: string;
  /** The formatted value, valid or not. A typed field's is `null` while it is empty or can't be read. */
  readonly value: T;
  /** Always current, whether or not its error shows yet. */
  readonly result: Result<Output>;
  readonly isValid: boolean;
  /** The message to show now, by the `showErrors` policy. */
  readonly error: string | undefined;
  /** The warning to show now, by the same policy. An error takes its place. */
  readonly warning: string | undefined;
  /** It differs from its baseline: what was last loaded, or saved. */
  readonly isDirty: boolean;
  /** What last changed the value. */
  readonly cause: ChangeCause;
  /** It has been left, or submitted. */
  readonly isTouched: boolean;
  /** Async rules have yet to answer for this value. Meanwhile it is not valid, and has no error. */
  readonly isPending: boolean;
  /** False while a form's `when` has taken it out. */
  readonly isActive: boolean;
}

/** What a store may be given: a plain spec, or what `field` returns. */
export type StoreSpec = AnySpec &
  Partial<Pick<Field, 'name' | 'showErrors' | 'asyncDeps' | 'preset' | 'traits' | 'limit'>> &
  WithInternals & {
    /** Its `initialValue` is a `value` prop, which may be anything that the person has left in it. */
    readonly isControlled?: boolean;
  };

/** A text as a person wrote it, and the locale that it was read in. */
interface TypedText {
  readonly text: string;
  readonly locale: string | undefined;
}

/**
 * Where a name stands that its control shows in place of the value: it is being looked up, it has
 * been found and is now the value, or it has an issue.
 */
export type Lookup = 'pending' | 'found' | Issue;

/** Whether the input is no longer what its control shows, so that rules say nothing of the field. */
export const isOverruled = ({ lookup }: FieldState): boolean => !!lookup && lookup !== 'found';

/**
 * Where a field stands that its group always computes: it has its value, it is `blocked` by an invalid
 * member that it is computed from, or computing it has failed with an issue.
 */
export type Computation = 'done' | 'blocked' | Issue;

/** Whether a locked field's own errors count, as they can be mended by way of other fields. */
export const isComputed = ({ computation }: FieldState): boolean =>
  !!computation && computation !== 'blocked';

/** Whether a computed field has no value for its rules to check. */
export const isUncomputed = ({ computation, isInactive }: FieldState): boolean =>
  !!computation && computation !== 'done' && !isInactive;

/** What the groups around a field have found in it. */
export interface Imposed extends Findings {
  /** An async schema has yet to answer. The issues are then those of its last answer. */
  readonly isPending?: boolean;
}

/** What was no part of the value yet when a picker left the page. It lasts until the next picker, or a reset. */
export interface LeftText {
  /** The text in its input. */
  readonly text: string;
  /** Entries that the person had asked to add, one to a line. */
  readonly confirmed?: string;
}

/** What has happened to a field. Its snapshot follows from this and the spec. */
export interface FieldState {
  /** The baseline. */
  readonly initial: unknown;
  /** The baseline as it was given, if a control has normalised it since. */
  readonly raw?: { readonly initial: unknown } | undefined;
  /** The value as it was given or read, before formatters. */
  readonly input: unknown;
  /** `'load'` by default. */
  readonly cause?: ChangeCause;
  /** The text that `input` was read from. */
  readonly typed?: TypedText | undefined;
  /** What the mask refused of the last edit. */
  readonly refusal?: Refusal | undefined;
  /** Unlike `isDirty`, it stays set when an edit is taken back. */
  readonly isEdited?: boolean;
  readonly isTouched?: boolean;
  /** It was left or submitted, so an error may show. */
  readonly isRevealed?: boolean;
  /** Its control is disabled or read-only: nobody could fix an error, so none shows. */
  readonly isLocked?: boolean;
  readonly isComposing?: boolean;
  readonly lookup?: Lookup | undefined;
  readonly leftText?: LeftText | undefined;
  /** The next five are set by the form that it is in. */
  readonly name?: string;
  readonly id?: string;
  readonly isInactive?: boolean;
  readonly computation?: Computation | undefined;
  readonly imposed?: Imposed | undefined;
  /** A message from outside. It shows at once, and stops nothing. */
  readonly outerError?: string | undefined;
  /** A warning about what a rejected post has lost. It shows at once, until the next change. */
  readonly advice?: RuleTraits | undefined;
  /** What the async rules last said, and of what. */
  readonly answer?:
    { readonly question: unknown; readonly failures: readonly Failure[] } | undefined;
}

/** What an answer of the async rules holds for. A formatter may make a new object each time, so those go by the input. */
export const questionOf = (
  { input }: FieldState,
  { asyncDeps }: StoreSpec,
  value: unknown,
): unknown => [typeof value === 'object' ? input : value, asyncDeps];

/** How a spec shows a value. One that is not text shows as none. */
export const textOf = (value: unknown, { mask }: AnySpec, options?: LocaleOptions): string =>
  isText(value) ? (mask?.toText(value, options?.locale) ?? value) : '';

/** Whether two inputs are one value to a person, however each is spelt. */
export function isSameInput(
  a: unknown,
  b: unknown,
  spec: StoreSpec,
  options: LocaleOptions | undefined,
): boolean {
  if (isSame(a, b)) return true;
  const normalize = spec['~field']?.normalize;
  if (normalize) return isSame(normalize(a), normalize(b));
  if (!spec.mask || textOf(a, spec, options) !== textOf(b, spec, options)) return false;
  // What a mask can't take shows as it is, or as nothing, and so may look like a value.
  const format = spec.mask['~mask'].valueFormat;
  return isText(a ?? '') && isText(b ?? '') && !format?.read(a) === !format?.read(b);
}

const POLICIES = ['blur', 'change', 'submit'];

export const checkShowErrors = (policy: unknown): void =>
  checkChoice('showErrors', policy, POLICIES);

/** `own` is what the spec's rules make of the state's input. */
export function takeSnapshot(
  state: FieldState,
  spec: StoreSpec,
  own: Evaluation,
): Snapshot<unknown> {
  const { options } = own;
  checkShowErrors(spec.showErrors);
  checkCount('debounceMs', spec.debounceMs ?? 0);
  const { input, typed, answer, imposed, lookup } = state;
  const locale = options?.locale;
  // Under another locale or mask the same text could mean something else, so the value is shown anew.
  const isAsTyped =
    typed &&
    (state.isComposing ||
      (typed.locale === locale && spec.mask?.toValue(typed.text, locale) === input));
  const text = isAsTyped ? typed.text : textOf(input, spec, options);
  // The field keeps `own`, so what adds to it works on a copy.
  let check =
    imposed || answer
      ? {
          ...own,
          issues: own.issues.concat(imposed?.issues ?? []),
          warnings: own.warnings.concat(imposed?.warnings ?? []),
        }
      : own;
  const skipsRules = isOverruled(state) || isUncomputed(state);
  if (skipsRules) {
    const reason = isOverruled(state) ? lookup : state.computation;
    check = { ...own, issues: typeof reason === 'object' ? [reason] : [], warnings: [] };
  }
  const { value, issues, warnings } = check;
  let isPending = !skipsRules && awaitsAsyncRules(check);
  if (isPending && answer && isSame(answer.question, questionOf(state, spec, value))) {
    isPending = false;
    reportFailures(check, answer.failures);
  }
  isPending ||= lookup === 'pending' || (!!imposed?.isPending && !own.issues.length);

  const result = isPending ? { isValid: false as const, issues, warnings } : toResult(check);
  const isDue = state.isRevealed || (state.isEdited && spec.showErrors === 'change');
  const isShown = isDue && !state.isLocked;
  // Even on a locked field, a rule across several can be met by mending another.
  const shown = state.isLocked && !isComputed(state) ? imposed?.issues : issues;
  const error = state.outerError ?? (isDue ? shown?.[0]?.message : undefined);
  const advice = state.advice && createIssue(own, state.advice).message;
  return {
    text,
    value: own.typed,
    result,
    isValid: result.isValid,
    error,
    warning: error ? undefined : (advice ?? (isShown ? warnings[0]?.message : undefined)),
    isDirty: !isSameInput(input, state.initial, spec, options),
    cause: state.cause ?? 'load',
    isTouched: !!state.isTouched,
    isPending,
    isActive: !state.isInactive,
  };
}

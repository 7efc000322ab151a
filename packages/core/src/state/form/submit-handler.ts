import type { Changes, Declaration, FieldName, Infer } from '../../forms/declaration.ts';
import type { OneOrMany } from '../../support/values.ts';

/** Messages from outside, by dotted name. `''` is the form as a whole. */
export type OuterErrors<D> = {
  readonly [Name in FieldName<D> | '']?: OneOrMany<string> | undefined;
};

/** A submit button. Core has no DOM types of its own, so it takes those of the program. */
export type Submitter = typeof globalThis extends {
  HTMLButtonElement: { prototype: infer Button };
  HTMLInputElement: { prototype: infer Input };
}
  ? Button | Input
  : { readonly name: string; readonly value: string };

/** What `onSubmit` gets besides the value. */
export interface SubmitDetails<D extends Declaration> {
  /** The part of the value that differs from the baseline. */
  readonly changes: Changes<D>;
  /** The button that was pressed, if one was. */
  readonly submitter: Submitter | undefined;
}

export type SubmitHandler<D extends Declaration> = (
  value: Infer<D>,
  details: SubmitDetails<D>,
) => unknown;

export type SaveHandler<D extends Declaration> = (changes: Changes<D>) => unknown;

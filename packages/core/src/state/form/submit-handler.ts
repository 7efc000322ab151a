import type {
  Changes,
  Declaration,
  DeclarationAt,
  FieldName,
  Infer,
  MembersOf,
} from '../../forms/declaration.ts';
import type { OneOrMany } from '../../support/values.ts';
import type { SpellChecked } from './misspelt.ts';

/** Messages from outside, by dotted name. `''` is the form as a whole. */
export type OuterErrors<D> = {
  readonly [Name in FieldName<D> | '']?: OneOrMany<string> | undefined;
};

type Message = string | { readonly message?: string | undefined };

/** A message with the place that it is about, as Standard Schema and most APIs list them. */
interface ListedIssue {
  readonly message?: string | undefined;
  readonly path?: string | readonly (PropertyKey | { readonly key: unknown })[] | undefined;
}

/** The error of a field, or of a name with brackets. Its keys are not checked, since libraries add their own. */
type Opaque = Message | object | false | null | undefined;

/** The keys that Zod, Valibot and React Hook Form put beside a group's members, or around them. */
type Wrapper =
  '_errors' | 'errors' | 'formErrors' | 'fieldErrors' | 'properties' | 'nested' | 'root' | 'issues';

type OwnErrors = {
  readonly [Key in Wrapper | 'message' | 'type' | 'code' | 'ref']?: unknown;
};

interface RowErrors<Row> extends OwnErrors {
  readonly [index: number]: NestedErrors<Row> | null | undefined;
}

type MemberErrors<M> = OwnErrors & {
  readonly [Key in keyof M]?: NestedErrors<M[Key]> | null | undefined;
};

type NestedErrors<D> = D extends { row: infer Row }
  ? OneOrMany<Message> | RowErrors<Row>
  : D extends { fields: infer M }
    ? OneOrMany<Message> | MemberErrors<D extends { cases: unknown } ? MembersOf<D> : M>
    : Opaque;

/** Errors in any shape that a form reads: by dotted or bracketed name, nested, or as a list of issues. */
export type ServerErrors<D> =
  | OuterErrors<D>
  | string
  | readonly (string | ListedIssue | Readonly<Record<string, unknown>>)[]
  | ({ readonly [Key in Wrapper]?: unknown } & {
      readonly [Name in FieldName<D> | '' | `${string}[${string}`]?: Name extends FieldName<D>
        ? NestedErrors<DeclarationAt<D, Name>> | null | undefined
        : Opaque;
    });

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

/** The second signature lets a wrapper call it with the value alone. */
interface FullHandler<D extends Declaration> {
  (value: Infer<D>, details: SubmitDetails<D>): unknown;
  (value: Infer<D>, ...none: never[]): unknown;
}

/**
 * A function whose optional second parameter is for something else, as that of a mutation is. With
 * two unlike signatures it gives an inline function no types, which then come from `FullHandler`.
 */
interface ValueHandler<D extends Declaration> {
  (value: Infer<D>): unknown;
  <Value extends Infer<D>>(value: Value): unknown;
}

/** A form's `onSubmit`. `Answer` is what it returns, in which misspelt names are refused. */
export type SubmitHandler<D extends Declaration, Answer = unknown> = SpellChecked<
  FullHandler<D> | ValueHandler<D>,
  D,
  Answer
>;

/** The `onSave` of `autosave`. `Answer` is what it returns, in which misspelt names are refused. */
export type SaveHandler<D extends Declaration, Answer = unknown> = SpellChecked<
  (changes: Changes<D>) => unknown,
  D,
  Answer
>;

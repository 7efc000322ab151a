import type { StandardSchemaV1 } from '@standard-schema/spec';
import type { Rule } from '../rules/rule.ts';

/** What `field`, `checkbox`, `group`, `list` and `passwordPair` return. */
export interface Declaration<Input = unknown, Output = unknown> extends StandardSchemaV1<
  Input,
  Output
> {
  readonly '~kind': 'field' | 'group' | 'list';
}

/** The members of a group, by name. */
export type Members = Readonly<Record<string, Declaration>>;

type TypesOf<D extends Declaration> = NonNullable<D['~standard']['types']>;

/** The type of a declaration's valid value. */
export type Infer<D extends Declaration> = TypesOf<D>['output'];

/** The type of a declaration's values while they are edited, valid or not. */
export type Values<D extends Declaration> = TypesOf<D>['input'];

type Flat<T> = { [Key in keyof T]: T[Key] } & {};

type WithOptional<T, Keys extends keyof T> = Flat<Omit<T, Keys> & Partial<Pick<T, Keys>>>;

type GroupValue<M extends Members, Conditional extends keyof M> = WithOptional<
  { -readonly [Key in keyof M]: Infer<M[Key]> },
  Conditional
>;

type GroupValues<M extends Members, Conditional extends keyof M> = WithOptional<
  { -readonly [Key in keyof M]: Values<M[Key]> },
  Conditional
>;

/** The options of a group's `derive`. */
export interface DeriveOptions {
  /** With `'edited'`, the field follows only until it is given a value of its own, and a server takes what was posted. */
  until?: 'edited' | undefined;
}

/** What may be computed for a field. A number stands for its text, and nothing for an empty field. */
type Computed<D extends Declaration> = D extends { '~kind': 'group' | 'list' }
  ? never
  : Values<D> | Infer<D> | (string extends Values<D> ? number : never) | null | undefined;

/** Named members, whose value is an object. `Conditional` are those that `when` can take out of it. */
export interface Group<
  M extends Members = Members,
  Conditional extends keyof M = never,
> extends Declaration<GroupValues<M, Conditional>, GroupValue<M, Conditional>> {
  readonly '~kind': 'group';
  readonly fields: M;
  /**
   * A group in which `name` is active only while `on` are active and valid, and pass `test`. An inactive member
   * is neither validated nor in the value, and keeps its text.
   */
  when<Name extends keyof M & string, On extends keyof M & string>(
    name: Name,
    on: readonly On[],
    test: (values: { [Key in On]: Infer<M[Key]> }) => boolean,
  ): Group<M, Conditional | Name>;
  /** A group with a rule over several members. It runs once each is active and valid, and shows on the last named. */
  across<Name extends keyof M & string>(
    names: readonly [Name, ...Name[]],
    rule: Rule<{ [Key in Name]: Infer<M[Key]> }>,
  ): Group<M, Conditional>;
  /**
   * A group in which the field `name` is computed from the valid values of `on`, in the form and on the server. It is
   * empty while one of those is invalid. One that an earlier `when` has taken out is `undefined`.
   */
  derive<Name extends keyof M & string, On extends keyof M & string>(
    name: Name,
    on: readonly On[],
    compute: (values: {
      [Key in On]: Infer<M[Key]> | (Key extends Conditional ? undefined : never);
    }) => Computed<M[Name]>,
    options?: DeriveOptions,
  ): Group<M, Conditional>;
}

/** Rows of one declaration, whose value is an array. */
export interface List<Row extends Declaration = Declaration> extends Declaration<
  Values<Row>[],
  Infer<Row>[]
> {
  readonly '~kind': 'list';
  readonly row: Row;
  readonly min: number;
  readonly max: number;
}

/** Some of a declaration's values, at any depth. `null` stands for the default, and a number will do for a text. */
export type PartialValues<D extends Declaration> = D extends { row: infer Row extends Declaration }
  ? readonly PartialValues<Row>[]
  : D extends { fields: infer M extends Members }
    ? | { readonly [Key in keyof M]?: PartialValues<M[Key]> | null | undefined }
      | Extract<Infer<D>, string>
    : Values<D> | (string extends Values<D> ? number | bigint : never) | null | undefined;

/** An emptied field is never `undefined` here, which JSON would leave out. */
type ChangeOf<D extends Declaration> = D extends { row: Declaration }
  ? Infer<D>
  : D extends { fields: Members }
    ? [Extract<Infer<D>, string>] extends [never]
      ? Changes<D>
      : NonNullable<Infer<D>>
    : undefined extends Infer<D>
      ? Exclude<Infer<D>, undefined> | Values<D>
      : Infer<D>;

/** The part of a valid value that differs from the baseline. Groups are nested, and a list is whole. */
export type Changes<D extends Declaration> = D extends { fields: infer M extends Members }
  ? { -readonly [Key in keyof M]?: ChangeOf<M[Key]> }
  : never;

/** Like `Changes`, but of the values while they are edited, valid or not. */
export type ChangedValues<D extends Declaration> = D extends { fields: infer M extends Members }
  ? { -readonly [Key in keyof M]?: ChangedValues<M[Key]> }
  : Values<D>;

/** The valid part of a value that is not valid as a whole. An invalid row keeps its place. */
export type ValidPart<T> = T extends readonly (infer Row)[]
  ? (ValidPart<Row> | undefined)[]
  : T extends object
    ? { [Key in keyof T]?: ValidPart<T[Key]> }
    : T;

type Within<Key extends string | number, D> = `${Key}` | `${Key}.${FieldName<D>}`;

/** The dotted name of anything in a declaration, such as `address.zip` or `phones.0`. */
export type FieldName<D> = D extends { row: infer Row }
  ? Within<number, Row>
  : D extends { fields: infer M }
    ? string extends keyof M
      ? string
      : { [Key in keyof M & string]: Within<Key, M[Key]> }[keyof M & string]
    : never;

/** The declaration that a dotted name leads to. */
export type DeclarationAt<D, Name extends string> = Name extends `${infer Key}.${infer Rest}`
  ? DeclarationAt<DeclarationAt<D, Key>, Rest>
  : D extends { row: infer Row extends Declaration }
    ? Row
    : D extends { fields: Record<Name, infer Member extends Declaration> }
      ? Member
      : never;

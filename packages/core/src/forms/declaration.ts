import type { StandardSchemaV1 } from '@standard-schema/spec';
import type { ChoiceField } from '../fields/choosing.ts';
import type { ShowErrors } from '../fields/field.ts';
import type { Rule } from '../rules/rule.ts';
import type { Messages } from '../support/messages.ts';

/** What `field`, `checkbox`, `group`, `list`, `variant` and their like return. */
export interface Declaration<Input = unknown, Output = unknown> extends StandardSchemaV1<
  Input,
  Output
> {
  readonly '~kind': 'field' | 'group' | 'list' | 'variant';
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
type Computed<D extends Declaration> = D extends { '~kind': 'group' | 'list' | 'variant' }
  ? never
  : Values<D> | Infer<D> | (string extends Values<D> ? number : never) | null | undefined;

/** The options of `pipe`. */
export interface PipeOptions {
  /** How long a form waits after a change before it runs an async schema. To give it says that the schema is async, so no render runs it. */
  debounceMs?: number | undefined;
}

type OrElse<Output, Usual> = [Output] extends [never] ? Usual : Output;

/** Named members, whose value is an object. `Conditional` are those that `when` can take out of it, and `Output` is that of its `pipe`. */
export interface Group<
  M extends Members = Members,
  Conditional extends keyof M = never,
  Output = never,
> extends Declaration<GroupValues<M, Conditional>, OrElse<Output, GroupValue<M, Conditional>>> {
  readonly '~kind': 'group';
  /** Private to Fieldwright's packages. */
  readonly '~isPiped': [Output] extends [never] ? false : true;
  readonly fields: M;
  /**
   * A group in which `name` is active only while `on` are active and valid, and pass `test`. An inactive member
   * is neither validated nor in the value, and keeps its text.
   */
  when<Name extends keyof M & string, On extends keyof M & string>(
    name: Name,
    on: readonly On[],
    test: (values: { [Key in On]: Infer<M[Key]> }) => boolean,
  ): Group<M, Conditional | Name, Output>;
  /** A group with a rule over several members. It runs once each is active and valid, and shows on the last named, unless its issue's path names another. */
  across<Name extends keyof M & string>(
    names: readonly [Name, ...Name[]],
    rule: Rule<{ [Key in Name]: Infer<M[Key]> }>,
  ): Group<M, Conditional, Output>;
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
  ): Group<M, Conditional, Output>;
  /** A group whose value is a Standard Schema's output for its members' values. The schema's issues go to the fields that their paths name. */
  pipe<Piped>(
    schema: StandardSchemaV1<unknown, Piped>,
    options?: PipeOptions,
  ): Group<M, Conditional, Piped>;
}

/** The cases of a variant, by name. Each is a group. */
export type Cases = Readonly<
  Record<string, Declaration & { readonly '~kind': 'group'; readonly fields: Members }>
>;

/** The options of `variant`, which are those of its tag. */
export interface VariantOptions<Name extends string = string> {
  /** The case that a form starts on. By default none is chosen. */
  initialValue?: Name | undefined;
  messages?: Messages | undefined;
  showErrors?: ShowErrors | undefined;
}

/** An editor shows the union itself, where it would show the name of a mapped type. */
type ValuesIn<T> = T[keyof T] extends infer Union ? Union : never;

type VariantValue<Key extends string, C extends Cases> = ValuesIn<{
  [Name in keyof C & string]: Flat<Record<Key, Name> & Infer<C[Name]>>;
}>;

type VariantValues<Key extends string, C extends Cases> =
  | { [Name in keyof C & string]: Flat<Record<Key, Name> & Values<C[Name]>> }[keyof C & string]
  | Flat<Record<Key, ''>>;

/** A discriminated union, whose member `Key` names the case. `Output` is that of its `pipe`. */
export interface Variant<
  Key extends string = string,
  C extends Cases = Cases,
  Output = never,
> extends Declaration<VariantValues<Key, C>, OrElse<Output, VariantValue<Key, C>>> {
  readonly '~kind': 'variant';
  readonly fields: Readonly<
    Record<Key, ChoiceField<keyof C & string, (keyof C & string) | '', keyof C & string>>
  >;
  readonly cases: C;
  /** A variant whose value is a Standard Schema's output for the tag and its case's members. */
  pipe<Piped>(
    schema: StandardSchemaV1<unknown, Piped>,
    options?: PipeOptions,
  ): Variant<Key, C, Piped>;
}

type CaseMembers<C extends Cases> = C[keyof C]['fields'];

type KeysOf<Union> = Union extends unknown ? keyof Union : never;

/** What a name can lead to in a group, or in any case of a variant. */
export type MembersOf<D> = D extends { fields: infer M }
  ? D extends { cases: infer C extends Cases }
    ? M & { [Key in KeysOf<CaseMembers<C>>]: Extract<CaseMembers<C>, Record<Key, unknown>>[Key] }
    : M
  : unknown;

/** The members that can tell one row from another. */
export type KeyOf<Row> = Row extends { cases: infer C extends Cases }
  ? keyof CaseMembers<C> & string
  : keyof MembersOf<Row> & string;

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

type Written<Tag, Name> = Tag extends number | boolean
  ? `${Tag}` extends Name
    ? Tag
    : never
  : never;

/** The name of a case, or the number or boolean that is written so, in a variant from a schema. */
type TagNamed<Name, Tag> = Name | (Tag extends Declaration ? Written<Values<Tag>, Name> : never);

/** Some of a declaration's values, at any depth. `null` stands for the default, and a number will do for a text. */
export type PartialValues<D extends Declaration> = D extends { row: infer Row extends Declaration }
  ? readonly PartialValues<Row>[]
  : D extends { fields: infer M; cases: infer C extends Cases }
    ? {
        [Name in keyof C]: {
          readonly [Key in keyof M]?: TagNamed<Name, M[Key]> | '' | null | undefined;
        } & PartialValues<C[Name]>;
      }[keyof C]
    : D extends { fields: infer M extends Members }
      ? | { readonly [Key in keyof M]?: PartialValues<M[Key]> | null | undefined }
        | (D extends { '~isPiped': boolean } ? never : Extract<Infer<D>, string>)
      : | Values<D>
        | Readonly<Extract<Values<D>, unknown[]>>
        | (string extends Values<D> ? number | bigint : never)
        | null
        | undefined;

/** An emptied field is never `undefined` here, which JSON would leave out. */
type ChangeOf<D extends Declaration> = D extends { row: Declaration } | { cases: Cases }
  ? Infer<D>
  : D extends { fields: Members }
    ? [Extract<Infer<D>, string>] extends [never]
      ? Changes<D>
      : NonNullable<Infer<D>>
    : undefined extends Infer<D>
      ? Exclude<Infer<D>, undefined> | Values<D>
      : Infer<D>;

type EmptiedOf<D extends Declaration> = D extends { '~kind': 'field' } ? Values<D> : null;

/** A schema's output, without the members that have not changed. */
type PipedChanges<Output, M extends Members> =
  Output extends Record<string, unknown>
    ? {
        -readonly [Key in keyof Output]?:
          Output[Key] | (undefined extends Output[Key] ? EmptiedOf<M[Key & string]> : never);
      }
    : Output;

/** The part of a valid value that differs from the baseline. Groups are nested, and a list or a variant is whole. */
export type Changes<D extends Declaration> = D extends { cases: Cases }
  ? Partial<Infer<D>>
  : D extends { '~isPiped': true; fields: infer M extends Members }
    ? PipedChanges<Infer<D>, M>
    : D extends { fields: infer M extends Members }
      ? { -readonly [Key in keyof M]?: ChangeOf<M[Key]> }
      : never;

/** Like `Changes`, but of the values while they are edited, valid or not. */
export type ChangedValues<D extends Declaration> = D extends { cases: Cases }
  ? Partial<Values<D>>
  : D extends { fields: infer M extends Members }
    ? { -readonly [Key in keyof M]?: ChangedValues<M[Key]> }
    : Values<D>;

/** Such as a `File` or a `Date`, which is the value of one field. */
type HasMethods<T> = {
  [Key in keyof T]-?: unknown extends T[Key] ? false : T[Key] extends () => unknown ? true : false;
}[keyof T] extends false
  ? false
  : true;

/** The valid part of a value that is not valid as a whole. An invalid row keeps its place. */
export type ValidPart<T> = T extends readonly (infer Row)[]
  ? (ValidPart<Row> | undefined)[]
  : HasMethods<T> extends true
    ? T
    : T extends object
      ? { [Key in keyof T]?: ValidPart<T[Key]> }
      : T;

type Within<Key extends string | number, D> = `${Key}` | `${Key}.${FieldName<D>}`;

/** The dotted name of anything in a declaration, such as `address.zip` or `phones.0`. */
export type FieldName<D> = D extends { row: infer Row }
  ? Within<number, Row>
  : D extends { fields: infer M; cases: infer C }
    ? (keyof M & string) | FieldName<C[keyof C]>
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
      : D extends { cases: infer C }
        ? DeclarationAt<C[keyof C], Name>
        : never;

// The declaration that a schema's types lead to. It mirrors what `derive.ts` makes of its JSON Schema.
import type { StandardSchemaV1 } from '@standard-schema/spec';
import type { CheckboxField } from '../fields/checkbox.ts';
import type { ChoiceField } from '../fields/choosing.ts';
import type { Field } from '../fields/field.ts';
import type { TypedField } from '../fields/typed-field.ts';
import type { FileDeclaration } from '../files/file.ts';
import type {
  Cases,
  Declaration,
  Group,
  List,
  Members,
  PipeOptions,
  Values,
  Variant,
} from '../forms/declaration.ts';

type Filled<T> = Exclude<T, null | undefined | ''>;

/** What a place takes. A schema that coerces takes anything, and is then known by what it gives. */
type Taken<Input, Output> = unknown extends Input ? Filled<Output> : Filled<Input>;

type At<T, Key> = T extends unknown ? (Key extends keyof T ? T[Key] : never) : never;

type RowOf<T> = T extends readonly (infer Row)[] ? Row : never;

/** Without an index signature, and without a key that is only ruled out. */
type KeysOf<T> = keyof {
  [
    Key in keyof T as string extends Key
      ? never
      : [Exclude<T[Key], undefined>] extends [never]
        ? never
        : Key
  ]: unknown;
} &
  string;

type Join<Path extends string, Key extends string> = Path extends '' ? Key : `${Path}.${Key}`;

type IsUnion<T, All = T> = T extends unknown ? ([All] extends [T] ? false : true) : never;

type Literal = string | number | boolean;

/** `string` and `${number}px` have no end of values, so a record of them needs no key. */
type AreLiterals<T> = [T] extends [Literal]
  ? true extends (T extends string | number ? ({} extends Record<T, 1> ? true : false) : false)
    ? false
    : true
  : false;

/** Whether each alternative has values of its own under the key. */
type TellsApart<T, Key, All = T> = T extends unknown
  ? true extends IsUnion<CaseOf<All, Key, Filled<At<T, Key>>>>
    ? false
    : true
  : never;

type CaseOf<T, Key, Tag> = T extends unknown
  ? [Extract<At<T, Key>, Tag>] extends [never]
    ? never
    : T
  : never;

type TagOf<T> = {
  [Key in keyof T & string]: [AreLiterals<Filled<At<T, Key>>>, TellsApart<T, Key>] extends [
    true,
    true,
  ]
    ? Key
    : never;
}[keyof T & string];

// As conditions, these are checked for each schema. As constraints, the compiler would follow them without end.
type GroupOf<M, Piped = never> = M extends Members ? Group<M, never, Piped> : never;

type ListOf<Row> = Row extends Declaration ? List<Row> : never;

type MembersAt<Input, Output, Path extends string, Fields, Tag = never> = {
  [Key in Exclude<KeysOf<Input>, Tag>]: DerivedAt<
    At<Input, Key>,
    At<Output, Key>,
    Join<Path, Key>,
    Fields
  >;
};

type CasesAt<Input, Output, Path extends string, Fields, Key extends string> = {
  [Tag in Extract<Filled<At<Input, Key>>, Literal> as `${Tag}`]: GroupOf<
    MembersAt<CaseOf<Input, Key, Tag>, CaseOf<Output, Key, Tag>, Path, Fields, Key>
  >;
};

type TaggedValues<Key extends string, Tag, C extends Cases> =
  (Tag extends Literal ? Record<Key, Tag> & Values<C[`${Tag}`]> : never) | Record<Key, ''>;

/** A `Variant` whose tag is a number or a boolean. Its cases are named by those as text. */
interface TaggedVariant<Key extends string, Tag, C extends Cases, Output> extends Declaration<
  TaggedValues<Key, Tag, C>,
  Output
> {
  readonly '~kind': 'variant';
  readonly fields: Readonly<Record<Key, ChoiceField<Tag, Tag | '', Tag>>>;
  readonly cases: C;
  pipe<Piped>(
    schema: StandardSchemaV1<unknown, Piped>,
    options?: PipeOptions,
  ): TaggedVariant<Key, Tag, C, Piped>;
}

type VariantOf<Key extends string, Tag, C, Input, Piped> = C extends Cases
  ? [Tag] extends [string]
    ? Variant<Key, C, Piped>
    : TaggedVariant<Key, Tag, C, [Piped] extends [never] ? Input : Piped>
  : never;

type BranchAt<Input, Output, Path extends string, Fields, Piped = never> =
  true extends IsUnion<Input>
    ? VariantOf<
        TagOf<Input>,
        Filled<At<Input, TagOf<Input>>>,
        CasesAt<Input, Output, Path, Fields, TagOf<Input>>,
        Input,
        Piped
      >
    : GroupOf<MembersAt<Input, Output, Path, Fields>, Piped>;

type ArrayAt<Row, Output, Path extends string, Fields> = Path extends keyof Fields
  ? ListOf<Fields[Path]>
  : [Row] extends [AnyFile]
    ? FileDeclaration<File[], File[]>
    : [AreLiterals<Row>, [Row] extends [string | number] ? true : false] extends [true, true]
      ? ChoiceField<Row, Row[]>
      : ListOf<DerivedAt<Row, Output, Path, Fields>>;

/** `Empty` is what the schema gets for an empty field. */
type DerivedOf<T, Empty, Output, Path extends string, Fields> = [T] extends [boolean]
  ? CheckboxField
  : AreLiterals<T> extends true
    ? ChoiceField<T, T | '', T | Empty>
    : [T] extends [string]
      ? Field<Empty>
      : [T] extends [number]
        ? TypedField<number, Empty>
        : [T] extends [AnyFile]
          ? FileDeclaration<File | null, File | Empty>
          : [T] extends [readonly unknown[]]
            ? ArrayAt<RowOf<T>, RowOf<Output>, Join<Path, '*'>, Fields>
            : BranchAt<T, Output, Path, Fields>;

/** zod has a `File` type of its own. */
interface AnyFile {
  readonly size: number;
  readonly type: string;
  readonly arrayBuffer: () => unknown;
}

type DerivedAt<Input, Output, Path extends string, Fields> = Path extends keyof Fields
  ? Fields[Path]
  : DerivedOf<
      Taken<Input, Output>,
      Extract<unknown extends Input ? Output : Input, null | undefined>,
      Filled<Output>,
      Path,
      Fields
    >;

type InputOf<S extends StandardSchemaV1> = Filled<StandardSchemaV1.InferInput<S>>;

type OutputOf<S extends StandardSchemaV1> = StandardSchemaV1.InferOutput<S>;

/** The declaration that `fromSchema` makes of a schema, given these `fields`. */
export type FromSchema<S extends StandardSchemaV1, Fields = {}> = BranchAt<
  InputOf<S>,
  OutputOf<S>,
  '',
  Fields,
  OutputOf<S>
>;

/** `Depth` ends a recursive type. Past it, any path will do. */
type PathsIn<T, Depth extends unknown[]> = T extends Literal | AnyFile | Date | null | undefined
  ? never
  : Depth['length'] extends 6
    ? string
    : T extends readonly (infer Row)[]
      ? '*' | `*.${PathsIn<Row, [...Depth, 1]>}`
      : { [Key in KeysOf<T>]: Key | `${Key}.${PathsIn<At<T, Key>, [...Depth, 1]>}` }[KeysOf<T>];

/** The dotted path of anything in a schema, with `*` for a list's row. */
export type SchemaPath<S extends StandardSchemaV1> = PathsIn<InputOf<S>, []>;

// Finds misspelt names in the type of a handler's answer. A name that is merely unknown is allowed:
// under `errors` it is a message for the whole form, and under `values` it is more of the record.
import type { MembersOf } from '../../forms/declaration.ts';

/** A text, and each text that is one character shorter. */
type Shortened<
  Rest extends string,
  Before extends string = '',
  Found = Rest,
> = Rest extends `${infer First}${infer After}`
  ? Shortened<After, `${Before}${First}`, Found | `${Before}${After}`>
  : Found;

type TwoOrMore<Text> = Text extends `${string}${infer After}`
  ? After extends ''
    ? never
    : Text
  : never;

/** Those of `Names` that a key would be with one character added, dropped, changed or moved. */
type Near<Key extends string, Names> = Names extends string
  ? [TwoOrMore<Shortened<Key> & Shortened<Names>>] extends [never]
    ? never
    : Names
  : never;

/** These mean something in an answer, however like a member's name they are, as `form` is like `from`. */
// prettier-ignore
type UsualKey =
  | 'form' | '_form' | 'root' | 'base' | 'error' | 'errors' | '_errors' | 'issues' | 'items'
  | 'message' | 'messages' | 'path' | 'field' | 'name' | 'code' | 'type' | 'ref' | 'id';

/** A key such as `string`, which stands for many. */
type Pattern<Key extends string> = {} extends Record<Key, true> ? Key : never;

type Dotted<Name> = Name extends `${infer Before}[${infer Key}]${infer After}`
  ? Dotted<`${Before}.${Key}${After}`>
  : Name;

/** A variant has the names of all its cases. */
type Named<D> = D extends { cases: unknown } ? { fields: MembersOf<D> } : D;

/** Goes on from a declaration to its member or row. `Taken` are the names that `Key` can't have meant. */
type Step<D, Key extends string, Inner, Part, Taken> = D extends { row: infer Row }
  ? Key extends `${number}`
    ? MisspeltIn<Row, Inner, Part>
    : never
  : Named<D> extends { fields: infer M }
    ? Key extends keyof M
      ? MisspeltIn<M[Key], Inner, Part>
      : Key extends UsualKey | Pattern<Key>
        ? never
        : `${Key} should be ${Near<Key, Exclude<keyof M, Taken>>}`
    : never;

type Follow<D, Name, Inner, Part, Taken> = Name extends `${infer Key}.${infer Rest}`
  ? Step<D, Key, Record<Rest, Inner>, Part, Taken>
  : Name extends string | number
    ? Step<D, `${Name}`, Inner, Part, Taken>
    : never;

type MisspeltIn<D, Given, Part> = 0 extends 1 & Given
  ? never
  : Given extends readonly (infer Item)[]
    ? Step<D, '0', Item, Part, never>
    : Given extends object
      ? {
          // A record may well have both `user` and `users`.
          [Key in keyof Given]-?: Follow<
            D,
            Dotted<Key>,
            Given[Key],
            Part,
            Part extends 'values' ? keyof Given : never
          >;
        }[keyof Given]
      : never;

type MisspeltPart<D, Answer, Part extends string> = Answer extends object
  ? Part extends keyof Answer
    ? MisspeltIn<D, Answer[Part], Part>
    : never
  : never;

type SlipsIn<D, Answer> = MisspeltPart<D, Awaited<Answer>, 'errors' | 'values'>;

type IsNever<T> = [T] extends [never] ? true : false;

/**
 * No function is of this type, so the compiler's error names the slip. `Answer` is inferred from
 * its signatures, which are unlike each other so that they give an inline function no types.
 */
interface Misspelt<Slip, Answer> {
  (...args: never[]): Answer;
  <Args extends never[]>(...args: Args): Answer;
  readonly misspelt: Slip;
}

/**
 * `Handler`, unless a name in its answer's `errors` or `values` is one slip away from a member's.
 * The test is in two steps, since the compiler then settles for `Handler` while anything is generic.
 */
export type SpellChecked<Handler, D, Answer> =
  IsNever<SlipsIn<D, Answer>> extends false ? Misspelt<SlipsIn<D, Answer>, Answer> : Handler;

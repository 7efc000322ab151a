// Finds the messages in what a server or a schema library calls errors. Many shapes look alike,
// so a key that names a member of the form is that member before it is anything else.
import { nameIn } from '../../forms/plan.ts';
import { isList, isObject, isText, propertyOf, toList } from '../../support/values.ts';
import { toDottedName } from './error-paths.ts';

/** Stands for a failure that has no words of its own. The form then shows its general message. */
export const UNWORDED = true;

export type FormMessage = string | typeof UNWORDED;

interface NamedMessage {
  /** `''` is the form as a whole. */
  readonly name: string;
  readonly message: FormMessage;
}

/** What a dotted name stands for in the form, if anything. */
export type KindOf = (name: string) => 'field' | 'branch' | undefined;

type Errors = Readonly<Record<string, unknown>>;

type Messages = Generator<NamedMessage, void, undefined>;

/** Where an issue says what it is about. `name` is last, since an `Error` has one of its own. */
const PATH_KEYS = ['path', 'field', 'pointer', 'instancePath', 'name'];

const MESSAGE_KEYS = ['message', 'messages', 'msg', 'detail'];

/** An object with one of these describes one error, and its other texts are not for people. */
const CODE_KEYS = ['code', 'type', 'key', 'id'];

/** Zod, Valibot and React Hook Form put these around errors, and they are no part of a name. */
const WRAPPER = /^(_?errors|formErrors|fieldErrors|properties|issues|nested|root)$/;

const MOST_DEPTH = 100;

/** Objects that are shared can be reached in more ways than could ever be followed. */
const MOST_STEPS = 500_000;

const isWording = (value: unknown): value is string => isText(value) && value !== '';

const isMap = (value: unknown): value is ReadonlyMap<string, unknown> => value instanceof Map;

const isCode = (value: unknown) => !!value && !isObject(value);

const isPath = (value: unknown) => (isText(value) || isList(value)) && value.length > 0;

const wordingOf = (error: Errors, key: string) => toList(error[key]).find(isWording);

/** What `z.treeifyError` makes of a group, whose members may have these very names. */
const isTree = ({ errors, properties, ...rest }: Errors) =>
  isList(errors) && isObject(properties) && !isList(properties) && !Object.keys(rest).length;

class ErrorReader {
  readonly #kindOf: KindOf;
  /** The objects that are being read, from the outermost in. */
  readonly #open = new Set<object>();
  #steps = 0;

  constructor(kindOf: KindOf) {
    this.#kindOf = kindOf;
  }

  /** `isListed` says that it is one in a list of the whole form's errors. */
  *read(errors: unknown, name: string, isListed = false): Messages {
    this.#steps++;
    if (!isObject(errors)) {
      if (errors) yield { name, message: isText(errors) ? errors : UNWORDED };
      return;
    }
    const open = this.#open;
    if (open.has(errors)) return;
    if (open.size > MOST_DEPTH || this.#steps > MOST_STEPS) {
      yield { name: '', message: UNWORDED };
      return;
    }
    open.add(errors);
    if (isMap(errors)) yield* this.#readObject(Object.fromEntries(errors), name, isListed);
    else if (errors instanceof Set) yield* this.#readList([...errors], name);
    else if (isList(errors)) yield* this.#readList(errors, name);
    else yield* this.#readObject(errors, name, isListed);
    open.delete(errors);
  }

  #has(name: string, key: string) {
    return !!this.#kindOf(nameIn(name, key));
  }

  /** The name that a path leads to. One that goes on into a field's value ends at the field. */
  #follow(from: string, path: unknown) {
    if (isWording(path) && this.#has(from, path)) return nameIn(from, path);
    let name = from;
    for (const key of toDottedName(path).split('.'))
      if (key && this.#kindOf(name) !== 'field') name = nameIn(name, key);
    return name;
  }

  /** A list holds the messages of one name, or else the errors of each row in that row's place. */
  *#readList(errors: readonly unknown[], name: string): Messages {
    // Not by index, since it may be sparse, and React Hook Form gives it a `root`.
    const entries = Object.entries(errors);
    const isOwn = (error: unknown) =>
      isWording(error) ||
      (isWording(propertyOf(error, 'message')) &&
        // React Hook Form gives each row's error a `type`.
        !propertyOf(error, 'type') &&
        !this.#has(name, '0.message'));
    const isByRow =
      !!name && (entries.length !== errors.length || !entries.every(([, error]) => isOwn(error)));
    for (const [key, error] of entries)
      yield* this.read(error, isByRow && key !== 'root' ? this.#follow(name, key) : name, !name);
  }

  /** Reads `{ path, message }`, unless those are the errors of members with such names. */
  #asIssue(error: Errors, name: string, isListed: boolean): NamedMessage | undefined {
    const pathKey = PATH_KEYS.find((key) => Object.hasOwn(error, key) && isPath(error[key]));
    if (!pathKey) return undefined;
    const messageKey = MESSAGE_KEYS.find((key) => wordingOf(error, key));
    const target = this.#follow(name, error[pathKey]);
    const isFound = !!this.#kindOf(target);
    const isPathMember = this.#has(name, pathKey);
    const isIssue = isListed
      ? messageKey || isFound || !isPathMember
      : messageKey && (!isPathMember || (isFound && !this.#has(name, messageKey)));
    if (!isIssue) return undefined;
    const message = (messageKey && wordingOf(error, messageKey)) ?? UNWORDED;
    return { name: isFound ? target : name, message };
  }

  *#readObject(errors: Errors, name: string, isListed: boolean): Messages {
    const isFree = (key: string) => !this.#has(name, key);
    // A `ZodError` has a message too, which is all its issues as JSON.
    if ((errors instanceof Error || errors.name === 'ZodError') && isPath(errors.issues))
      return yield* this.read(errors.issues, name);
    const issue = this.#asIssue(errors, name, isListed);
    if (issue) return yield issue;

    const isOneError = isListed || errors instanceof Error;
    // Among the form's own keys, one that names nothing is the stray name of a message.
    const mayBeOne = isOneError || !!name;
    const hasCode = mayBeOne && CODE_KEYS.some((key) => isCode(errors[key]) && isFree(key));
    const messageKey = MESSAGE_KEYS.find(
      (key) => wordingOf(errors, key) && (isOneError || hasCode || (mayBeOne && isFree(key))),
    );
    const message = messageKey && wordingOf(errors, messageKey);
    if (message) yield { name, message };

    let isSaid = !!message;
    const isWrapped = isTree(errors);
    for (const [key, inner] of Object.entries(errors)) {
      const isWrapper =
        isWrapped || (isFree(key) && (WRAPPER.test(key) || (key === 'items' && !!name)));
      const isDetail =
        (hasCode || message) && !isWrapper && isFree(key) && !propertyOf(inner, 'message');
      if (key === messageKey || isDetail) continue;
      for (const found of this.read(inner, isWrapper ? name : this.#follow(name, key))) {
        isSaid = true;
        yield found;
      }
    }
    if (!isSaid && (hasCode || errors instanceof Error)) yield { name, message: UNWORDED };
  }
}

/** Every message in errors of any shape, in order. A count of errors, such as an import gives, holds none. */
export const readErrors = (errors: unknown, kindOf: KindOf): Messages =>
  new ErrorReader(kindOf).read(typeof errors === 'number' ? undefined : errors, '');

// What the derivation of each kind of field is given, and what it gives.
import type { Declaration } from '../forms/declaration.ts';
import { nameIn, planOf, type FieldPlan } from '../forms/plan.ts';
import { isPresenceRule } from '../rules/presence.ts';
import type { Rule } from '../rules/rule.ts';
import type { Messages } from '../support/messages.ts';
import { isEmpty, isObject, toList } from '../support/values.ts';
import { wordsOf, type Conversion } from './convert.ts';
import { readAllowed, type Allowed, type JsonSchema, type Option } from './json-schema.ts';
import { wordingBy } from './wording.ts';

/** One place in a schema. */
export interface Place extends Allowed {
  /** Dotted, with `*` for a list's row. */
  readonly path: string;
  /** Its key may be left out. */
  readonly mayBeMissing: boolean;
  /** It is in an object that may be left out as a whole. */
  readonly isInOptional: boolean;
  readonly conversion: Conversion;
}

export interface Derived {
  readonly declaration: Declaration;
  /** The schema refuses it while it is empty. For a group, while these values lack such a member. */
  readonly isWanting: (value: unknown) => boolean;
  /** What it holds until someone changes it. */
  readonly initial?: unknown;
  /** Makes its valid value what the schema expects, where the two differ. */
  readonly toInput?: (value: unknown) => unknown;
}

/** What one call of `fromSchema` keeps while it walks. */
export interface Walk {
  readonly conversion: Conversion;
  readonly derive: (place: Place, walk: Walk) => Derived;
  /** The caller's `fields`. */
  readonly given: ReadonlyMap<string, Declaration>;
  readonly usedPaths: Set<string>;
  /** The keys of the variants. */
  readonly tags: Set<string>;
  /** A member that is equal in several cases is one declaration, and so keeps its text across them. */
  readonly known: Map<string, { readonly place: Place; readonly derived: Derived }[]>;
}

export const cannotDerive = (path: string, reason: string): TypeError =>
  new TypeError(
    `fromSchema can't make a field for "${path}": ${reason}. Declare it yourself, as in fromSchema(schema, { fields: { '${path}': … } }).`,
  );

export const takesEmpty = (place: Place): boolean =>
  place.mayBeMissing || place.takesNull || place.takesEmptyText;

/** What the schema gets for an empty field that is not text. */
export function emptyOf({ takesNull, takesEmptyText }: Place): null | '' | undefined {
  if (takesNull) return null;
  return takesEmptyText ? '' : undefined;
}

export function lookOf({ title, description, conversion }: Place): Pick<FieldPlan, '~look'> {
  const isHint = !!description && (conversion.library.isHint?.(description) ?? true);
  return { '~look': { label: title, description: isHint ? description : undefined } };
}

/** The schema's own message for a limit that a field enforces itself, under the field's key for it. */
export function messageFor(
  key: string,
  limit: 'most' | 'type',
  option: Option | undefined,
  { conversion }: Place,
): Messages {
  const message = conversion.messages[option?.['x-messages']?.[limit] ?? -1];
  return message ? { [key]: () => wordsOf(message) ?? '' } : {};
}

/** On a server, these reach the schema as they are. So it fills in its defaults, and `null` stays `null`. */
export const passedOn = ({ takesNull }: Place): readonly unknown[] =>
  takesNull ? [undefined, null] : [undefined];

interface Deferral extends Partial<FieldPlan> {
  /** The schema refuses an empty one, as far as its JSON Schema tells. */
  readonly isRequired: boolean;
  /** Besides the field's own rule of presence. */
  readonly wording?: readonly Rule<never>[];
}

/** A field that shows as required where it is, and yet leaves an empty value for the schema to judge. */
export function deferring(field: Declaration, place: Place, deferral: Deferral): Declaration {
  const { isRequired, wording = [], ...changes } = deferral;
  const plan = planOf(field);
  const own = plan['~kind'] === 'field' ? toList(plan.rules).filter(isPresenceRule) : [];
  const judged: Partial<FieldPlan> = {
    ...lookOf(place),
    strategy: isRequired && !place.isInOptional ? 'required' : 'optional',
    emptyValue: emptyOf(place),
    '~isOptional': true,
    '~passes': passedOn(place),
    '~wording': wordingBy([...own, ...wording]),
    ...changes,
  };
  return { ...field, ...judged };
}

export const valueAt = (value: unknown, key: string) =>
  isObject(value) && Object.hasOwn(value, key) ? value[key] : undefined;

export function placeIn(parent: Place, option: Option, key: string, json: JsonSchema): Place {
  const { conversion } = parent;
  const allowed = readAllowed(json, conversion.root, option.trail);
  const inherited = valueAt(parent.default, key);
  return {
    ...allowed,
    default: inherited === undefined ? allowed.default : inherited,
    path: nameIn(parent.path, key),
    mayBeMissing: !!option.properties && !option.required?.includes(key),
    isInOptional: parent.isInOptional,
    conversion,
  };
}

export const allAre = ({ options }: Place, test: (option: Option) => boolean) =>
  options.length > 0 && options.every(test);

/** The caller's own declaration. A field takes from the schema what it does not say itself. */
export function takeGiven(place: Place, walk: Walk): Declaration | undefined {
  const given = walk.given.get(place.path);
  if (!given) return undefined;
  walk.usedPaths.add(place.path);
  const plan = planOf(given, `"${place.path}" in fields`);
  if (plan['~kind'] !== 'field') return given;
  const takesDefault = place.default != null && isEmpty(plan.initialValue);
  const fromSchema = {
    ...lookOf(place),
    ...(takesDefault && { initialValue: place.default }),
    ...(plan.emptyValue === undefined && { emptyValue: emptyOf(place) }),
    '~wording': wordingBy([]),
  };
  return { ...given, ...fromSchema };
}

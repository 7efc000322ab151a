// Groups and variants.
import type { Cases } from '../forms/declaration.ts';
import { group } from '../forms/group.ts';
import type { Pipe } from '../forms/plan.ts';
import { createVariant } from '../forms/variant.ts';
import { isSame } from '../support/is-same.ts';
import { isEmpty, isList, isPlainObject } from '../support/values.ts';
import { toChoice } from './derive-values.ts';
import { isConstant, type Option } from './json-schema.ts';
import {
  allAre,
  deferring,
  emptyOf,
  lookOf,
  passedOn,
  placeIn,
  takeGiven,
  valueAt,
  type Derived,
  type Place,
  type Walk,
} from './place.ts';
import { wordingBy } from './wording.ts';

type Members = ReadonlyMap<string, Derived>;

/** An object that has a default is never left out, since that would bring the default back. */
const isOptional = (place: Place) =>
  place.takesNull || (place.mayBeMissing && place.default === undefined);

const holdsNothing = (value: unknown): boolean =>
  isPlainObject(value) ? Object.values(value).every(holdsNothing) : isEmpty(value);

function isUntouched(value: unknown, initial: unknown): boolean {
  if (isPlainObject(value))
    return Object.entries(value).every(([key, each]) => isUntouched(each, valueAt(initial, key)));
  // A list starts with the rows that it must have.
  if (isList(value) && value.every((row) => isUntouched(row, undefined))) return true;
  return isEmpty(value) || value === false || isSame(value, initial);
}

function toObjectInput(value: unknown, members: Members, { required = [] }: Option): unknown {
  if (!isPlainObject(value)) return value;
  const entries = Object.entries(value).flatMap(([key, each]) => {
    const toInput = members.get(key)?.toInput;
    const input = toInput ? toInput(each) : each;
    return input === undefined ? [] : [[key, input] as const];
  });
  // Of a key that is missing, Valibot says only that, and not the member's own message.
  return Object.fromEntries([...required.map((key) => [key, undefined] as const), ...entries]);
}

function deriveMembers(place: Place, option: Option, walk: Walk, tagKey?: string): Members {
  const members = new Map<string, Derived>();
  for (const [key, json] of Object.entries(option.properties ?? {})) {
    const member = placeIn(place, option, key, json);
    const isRuledOut = !member.options.length && member.mayBeMissing;
    if (key !== tagKey && !isRuledOut) members.set(key, walk.derive(member, walk));
  }
  return members;
}

const mapMembers = <T>(members: Members, pick: (member: Derived) => T) =>
  Object.fromEntries(Array.from(members, ([key, member]) => [key, pick(member)]));

const groupOf = (members: Members) => group(mapMembers(members, ({ declaration }) => declaration));

const ofBranch = (place: Place) => ({ '~passes': passedOn(place), '~wording': wordingBy([]) });

export function deriveGroup(place: Place, option: Option, walk: Walk): Derived {
  const mayBeLeftOut = isOptional(place);
  const within = { ...place, isInOptional: place.isInOptional || mayBeLeftOut };
  const members = deriveMembers(within, option, walk);
  const initial = mapMembers(members, (member) => member.initial);
  const lacksMember = (value: unknown) =>
    [...members].some(([key, member]) => member.isWanting(valueAt(value, key)));
  const isUnused = (value: unknown) =>
    isPlainObject(value) &&
    (holdsNothing(value) || (isUntouched(value, initial) && lacksMember(value)));
  return {
    declaration: { ...groupOf(members), ...(place.path && ofBranch(place)) },
    initial,
    isWanting: (value) => !mayBeLeftOut && lacksMember(value),
    toInput: (value) =>
      mayBeLeftOut && isUnused(value) ? emptyOf(place) : toObjectInput(value, members, option),
  };
}

/** The first key under which each alternative has constants of its own, with its place in each. */
function findTag(place: Place) {
  for (const key of Object.keys(place.options[0]?.properties ?? {})) {
    const places = place.options.map((option) =>
      placeIn({ ...place, default: undefined }, option, key, option.properties?.[key] ?? {}),
    );
    const names = places.flatMap(({ options }) => options.map((option) => String(option.const)));
    if (places.every((each) => allAre(each, isConstant)) && new Set(names).size === names.length)
      return { key, places };
  }
  return undefined;
}

/** It gives nothing for a union that has no tag. */
export function deriveVariant(place: Place, walk: Walk, pipe?: Pipe): Derived | undefined {
  const found = findTag(place);
  const [first] = found?.places ?? [];
  if (!found || !first) return undefined;
  const { key, places } = found;
  walk.tags.add(key);
  const initialTag = valueAt(place.default, key);
  const byName = new Map<string, { members: Members; option: Option }>();
  const cases: Record<string, Cases[string]> = {};
  place.options.forEach((option, index) => {
    const tags = places[index]?.options.map((each) => each.const) ?? [];
    const own = tags.includes(initialTag) ? place.default : undefined;
    const members = deriveMembers(
      { ...place, default: own, isInOptional: false },
      option,
      walk,
      key,
    );
    for (const name of tags.map(String)) {
      byName.set(name, { members, option });
      cases[name] = groupOf(members);
    }
  });

  const tag: Place = {
    ...first,
    options: places.flatMap(({ options }) => options),
    title: place.title,
    description: place.description,
    default: initialTag ?? places.find((each) => each.default !== undefined)?.default,
    mayBeMissing: isOptional(place),
    takesNull: false,
  };
  const { field, initial } = toChoice(tag);
  // With no case, the schema has nothing to judge. So the tag itself asks to be chosen.
  const derivedTag =
    tag.mayBeMissing || tag.isInOptional
      ? deferring(field, tag, { isRequired: false })
      : { ...field, ...lookOf(tag) };
  const variant = createVariant(key, cases, takeGiven(tag, walk) ?? derivedTag, pipe);
  return {
    declaration: place.path ? { ...variant, ...ofBranch(place) } : variant,
    initial: { [key]: initial },
    isWanting: (value) => !isOptional(place) && valueAt(value, key) === undefined,
    toInput(value) {
      const chosen = byName.get(String(valueAt(value, key)));
      if (chosen) return toObjectInput(value, chosen.members, chosen.option);
      return isPlainObject(value) && isOptional(place) ? emptyOf(place) : value;
    },
  };
}

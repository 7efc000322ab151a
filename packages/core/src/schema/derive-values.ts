// The fields whose value is no text.
import { checkbox } from '../fields/checkbox.ts';
import { choice } from '../fields/choice.ts';
import { choices } from '../fields/choices.ts';
import type { ItemId } from '../fields/items.ts';
import { decimal } from '../fields/types/decimal.ts';
import { integer } from '../fields/types/integer.ts';
import { file } from '../files/file.ts';
import { minCount } from '../rules/collections.ts';
import { atLeast, atMost, greaterThan, smallerThan } from '../rules/order.ts';
import { isFalse, isTrue, mayBeEmpty } from '../rules/presence.ts';
import { isAbsent, isBoolean, isEmpty, isList } from '../support/values.ts';
import { numberToText } from '../text/number-text.ts';
import type { JsonSchema, Option } from './json-schema.ts';
import {
  cannotDerive,
  deferring,
  emptyOf,
  messageFor,
  takesEmpty,
  type Derived,
  type Place,
} from './place.ts';
import { wordingBy } from './wording.ts';

const BOUNDS = [
  ['minimum', atLeast],
  ['exclusiveMinimum', greaterThan],
  ['maximum', atMost],
  ['exclusiveMaximum', smallerThan],
] as const;

/** The checks of a number's mask that are no part of reading it. */
const JUDGED_BY_SCHEMA: readonly unknown[] = ['atLeast', 'atMost', 'maxDecimals'];

export function deriveNumber(place: Place): Derived {
  const [first, ...others] = place.options;
  const json: JsonSchema = first && !others.length ? first : {};
  const isWhole = place.options.every(({ type }) => type === 'integer');
  const initial = typeof place.default === 'number' ? place.default : undefined;
  const least = Math.max(json.minimum ?? -Infinity, json.exclusiveMinimum ?? -Infinity);
  // It only decides whether a minus can be typed.
  const options = { min: least >= 0 ? 0 : -1, initialValue: initial };
  const fractionDigits = /^0\.(\d+)$/.exec(String(json.multipleOf))?.[1]?.length;
  const field = isWhole
    ? integer(options)
    : decimal({ ...options, valueAs: 'number', fractionDigits });
  const { mask } = field;
  const rules = mask?.['~mask'].rules.filter(({ code }) => !JUDGED_BY_SCHEMA.includes(code)) ?? [];
  const bounds = BOUNDS.flatMap(([key, rule]) => (json[key] === undefined ? [] : rule(json[key])));
  const decimals = mask?.['~mask'].rules.filter(({ code }) => code === 'maxDecimals') ?? [];
  const wording = wordingBy([...decimals, ...bounds]);
  const isRequired = !takesEmpty(place);
  const declaration = deferring(field, place, {
    isRequired,
    mask: mask && { ...mask, '~mask': { ...mask['~mask'], rules } },
    '~wording': (value, language) =>
      wording(typeof value === 'number' ? numberToText(value) : value, language),
  });
  return { declaration, initial, isWanting: (value) => isRequired && isAbsent(value) };
}

export function deriveCheckbox(place: Place): Derived {
  const mustBe = (value: boolean) => place.options.every((option) => option.const === value);
  const initial = place.default === true;
  // A box that is not ticked may be the only way to leave it out.
  const leavesOut = mustBe(true) && takesEmpty(place);
  const isRequired = mustBe(true) && !leavesOut;
  const declaration = deferring(checkbox({ initialValue: initial }), place, {
    isRequired,
    emptyValue: false,
    wording: [...(mustBe(true) ? [isTrue] : []), ...(mustBe(false) ? [isFalse] : [])],
    ...(leavesOut && { '~output': (value) => value || emptyOf(place) }),
  });
  return { declaration, initial, isWanting: (value) => isRequired && !value };
}

const idOf = (value: unknown): ItemId => (typeof value === 'number' ? value : String(value));

/** Constants as the items of a choice. One that has a title goes by it. */
function itemsOf(options: readonly Option[], path: string) {
  const titles = new Map(options.map((option) => [option.const, option.title]));
  const items = [...titles.keys()];
  if (new Set(items.map(String)).size < items.length)
    throw cannotDerive(path, 'two of its values are posted as the same text');
  return { items, getId: idOf, getName: (item: unknown) => titles.get(item) ?? String(item) };
}

/** The choice among a place's constants, which refuses to be empty. A lone one starts chosen. */
export function toChoice(place: Place) {
  const { items, getId, getName } = itemsOf(place.options, place.path);
  const isFixed = items.length === 1 && !takesEmpty(place);
  const initial = isFixed ? items[0] : (place.default ?? undefined);
  const field = choice<unknown, ItemId, unknown>({
    items,
    getId,
    // The item `true` would be taken for a disabled one.
    isDisabled: () => false,
    ...(items.length > 1 && { getName }),
    toValue: items.some(isBoolean) ? (item) => item : undefined,
    initialValue: initial,
  });
  return { field, initial, isFixed };
}

export function deriveChoice(place: Place): Derived {
  const { field, initial, isFixed } = toChoice(place);
  const isRequired = !takesEmpty(place);
  // A constant needs no control, so a post may lack it.
  const declaration = deferring(field, place, {
    isRequired,
    ...(isFixed && { emptyValue: initial }),
  });
  return { declaration, initial, isWanting: (value) => isRequired && isAbsent(value) };
}

/** An array that may be left out is, if it is empty and the schema would refuse that. */
export const leavesOutEmpty = (place: Place, { minItems }: Option): boolean =>
  !!minItems && (place.takesNull || (place.mayBeMissing && place.default === undefined));

/** What arrays of every kind share. */
export function derivedArray(place: Place, array: Option): Omit<Derived, 'declaration'> {
  const leavesOut = leavesOutEmpty(place, array);
  return {
    initial: place.default,
    isWanting: (value) => !!array.minItems && !leavesOut && isEmpty(value),
    toInput: (value) => (leavesOut && isList(value) && !value.length ? emptyOf(place) : value),
  };
}

export function deriveChoices(place: Place, array: Option, item: Place): Derived {
  const { minItems = 0, maxItems } = array;
  const field = choices({
    ...itemsOf(item.options, place.path),
    min: 0,
    max: maxItems,
    initialValue: isList<ItemId>(place.default) ? place.default : undefined,
    messages: messageFor('maxCount', 'most', array, place),
  });
  const declaration = deferring(field, place, {
    isRequired: minItems > 0 && !leavesOutEmpty(place, array),
    emptyValue: [],
    '~wording': wordingBy([mayBeEmpty, minCount(minItems)]),
  });
  return { ...derivedArray(place, array), declaration };
}

/** `one` is the place of each file. It is `place` itself, unless that is an `array` of them. */
export function deriveFile(place: Place, one: Place, array?: Option): Derived {
  const [first] = one.options;
  const field = file({
    accept: one.options.flatMap(({ contentMediaType }) => contentMediaType ?? []),
    maxSize: first?.maxLength,
    multiple: !!array,
    max: array?.maxItems,
    messages: {
      ...messageFor('fileSize', 'most', first, place),
      ...messageFor('fileType', 'type', first, place),
      ...messageFor('maxFiles', 'most', array, place),
    },
  });
  if (!array) {
    const isRequired = !takesEmpty(place);
    const declaration = deferring(field, place, { isRequired });
    return { declaration, isWanting: (value) => isRequired && !value };
  }
  const { minItems = 0 } = array;
  const declaration = deferring(field, place, {
    isRequired: minItems > 0 && !leavesOutEmpty(place, array),
    emptyValue: [],
    wording: [minCount(minItems)],
  });
  return { ...derivedArray(place, array), declaration };
}

// Walks a schema, and gives each place its declaration.
import { list } from '../forms/list.ts';
import { MOST_ROWS, type ListPlan } from '../forms/plan.ts';
import { maxCount, minCount } from '../rules/collections.ts';
import { mayBeEmpty } from '../rules/presence.ts';
import { isSame } from '../support/is-same.ts';
import { isEmpty, isList, isObject, propertyOf } from '../support/values.ts';
import { prepare } from '../validation/prepare.ts';
import { deriveGroup, deriveVariant } from './derive-objects.ts';
import { deriveText } from './derive-text.ts';
import {
  deriveCheckbox,
  deriveChoice,
  deriveChoices,
  derivedArray,
  deriveFile,
  deriveNumber,
  leavesOutEmpty,
} from './derive-values.ts';
import { isConstant, typeOf, type Option } from './json-schema.ts';
import {
  allAre,
  cannotDerive,
  messageFor,
  passedOn,
  placeIn,
  takeGiven,
  takesEmpty,
  type Derived,
  type Place,
  type Walk,
} from './place.ts';
import { wordingBy } from './wording.ts';

const isFile = ({ format }: Option) => format === 'binary';

const isId = (option: Option) => ['string', 'number'].includes(typeof option.const);

function deriveArray(place: Place, array: Option, walk: Walk): Derived {
  const { items, prefixItems, minItems = 0, maxItems = MOST_ROWS } = array;
  if (prefixItems) throw cannotDerive(place.path, 'it is a tuple, which custom() can hold');
  const rows = { ...place, default: undefined, isInOptional: false };
  const item = placeIn(rows, array, '*', isObject(items) ? items : {});
  if (!walk.given.has(item.path) && !takesEmpty(item)) {
    if (allAre(item, isId)) return deriveChoices(place, array, item);
    if (allAre(item, isFile)) return deriveFile(place, item, array);
  }

  const row = derive(item, walk);
  const max = Math.min(maxItems, MOST_ROWS);
  const min = leavesOutEmpty(place, array) || place.isInOptional ? 0 : Math.min(minItems, max);
  const messages = messageFor('maxCount', 'most', array, place);
  const judged: Partial<ListPlan> = {
    initialRows: isList(place.default) ? place.default : undefined,
    // Rows past the most are not read, so that limit is the list's own.
    counting: prepare({ rules: [mayBeEmpty, maxCount(max)], messages }),
    '~passes': passedOn(place),
    '~wording': wordingBy([mayBeEmpty, minCount(minItems)]),
  };
  const whole = derivedArray(place, array);
  return {
    ...whole,
    declaration: { ...list(row.declaration, { min, max }), ...judged },
    toInput: (value) =>
      whole.toInput?.(isList(value) && row.toInput ? value.map(row.toInput) : value),
  };
}

function deriveNew(place: Place, walk: Walk): Derived {
  const { path, options } = place;
  const [first] = options;
  const isOf = (...types: unknown[]) => allAre(place, (option) => types.includes(typeOf(option)));
  if (options.some(({ isRecursive }) => isRecursive))
    throw cannotDerive(path, 'the schema is recursive there');
  if (isOf('boolean')) return deriveCheckbox(place);
  if (allAre(place, isConstant) && isOf('string', 'number', 'boolean')) return deriveChoice(place);
  if (allAre(place, isFile)) return deriveFile(place, place);
  if (isOf('string') && !options.some(isFile)) return deriveText(place);
  if (isOf('number', 'integer')) return deriveNumber(place);
  if (options.length > 1) {
    const variant = isOf('object') ? deriveVariant(place, walk) : undefined;
    if (variant) return variant;
    throw cannotDerive(path, 'it is a union that no key tells apart');
  }
  if (first?.type === 'array') return deriveArray(place, first, walk);
  if (first?.type !== 'object')
    throw cannotDerive(path, 'JSON Schema has no type for it, as for a Date or a custom check');
  if (first.properties) return deriveGroup(place, first, walk);
  throw cannotDerive(path, 'its keys are not known, and custom() can hold such an object');
}

/** Places that differ only in how they were come to are equal. */
const contentOf = (place: Place) => ({
  ...place,
  options: place.options.map((option) => ({ ...option, trail: undefined })),
  conversion: undefined,
});

export function derive(place: Place, walk: Walk): Derived {
  const earlier = walk.known.get(place.path) ?? [];
  const equal = earlier.find((each) => isSame(contentOf(each.place), contentOf(place)));
  if (equal) return equal.derived;
  const given = takeGiven(place, walk);
  const derived: Derived = given
    ? {
        declaration: given,
        initial: propertyOf(given, 'initialValue'),
        isWanting: (value) => !takesEmpty(place) && isEmpty(value),
      }
    : deriveNew(place, walk);
  walk.known.set(place.path, [...earlier, { place, derived }]);
  return derived;
}

import { createField, type CommonOptions } from '../fields/field.ts';
import { AS_TYPED, type FieldPreset } from '../fields/preset.ts';
import { date } from '../fields/types/date.ts';
import { digits } from '../fields/types/digits.ts';
import { email } from '../fields/types/email.ts';
import { password } from '../fields/types/password.ts';
import { phone } from '../fields/types/phone.ts';
import { text } from '../fields/types/text.ts';
import { url } from '../fields/types/url.ts';
import { patternMask } from '../masks/pattern.ts';
import { maxLength, minLength, ofLength } from '../rules/length.ts';
import { mayBeEmpty } from '../rules/presence.ts';
import type { Rule } from '../rules/rule.ts';
import type { TextUnit } from '../support/message-params.ts';
import { isText } from '../support/values.ts';
import { isConstant, type JsonSchema } from './json-schema.ts';
import { deferring, takesEmpty, type Derived, type Place } from './place.ts';
import { wordingBy } from './wording.ts';

const DIGIT = /\\d|\[0-9\]/g;
const ONLY_DIGITS = /^\^#(\+|\*|\{\d+,\d*\})\$$/;
/** Runs of so many digits, with separators before each. */
const LAYOUT = /^\^((\\[().\-/ ]|[ /-])*#(\{\d{1,2}\})?)+\$$/;

/** A mask for a pattern that is about digits alone. One with letters may have lost its flags. */
function presetOfPattern(pattern: string): FieldPreset | undefined {
  const short = pattern.includes('#') ? '' : pattern.replace(DIGIT, '#');
  if (ONLY_DIGITS.test(short)) return digits().preset;
  if (!LAYOUT.test(short)) return undefined;
  const layout = short
    .replace(/#\{(\d+)\}/g, (_run, count) => '#'.repeat(Number(count)))
    .replace(/[$\\^]/g, '');
  const options = { keepsSeparators: true, overflow: 'reject' } as const;
  return {
    ...text().preset,
    ...AS_TYPED,
    mask: patternMask(layout, { ...options, rules: [] }),
    rules: patternMask(layout, options)['~mask'].rules,
  };
}

/** No schema says that a text is secret. In a plain field, it would be stored in drafts and sent back by a server. */
const PASSWORD = /password(_?(confirm(ation)?|repeat|again))?$/i;

function presetOf({ format, pattern }: JsonSchema, key: string): FieldPreset {
  if (format === 'password' || PASSWORD.test(key)) {
    const isNew = /new|confirm|repeat|again/i.test(key);
    return { ...password().preset, ...(isNew && { autoComplete: 'new-password' }) };
  }
  if (format === 'email') return email().preset;
  // No scheme is put in front here.
  if (format === 'uri' || format === 'url') return { ...url().preset, placeholder: 'https://' };
  if (format === 'date') return date().preset;
  if (format === 'e164') return { ...phone().preset, rules: [] };
  return presetOfPattern(pattern ?? '') ?? { ...text().preset, ...(format && AS_TYPED) };
}

function lengthRules({ minLength: min, maxLength: max }: JsonSchema, unit: TextUnit): Rule[] {
  if (min && min === max) return [ofLength(min, unit)];
  return [...(min ? [minLength(min, unit)] : []), ...(max ? [maxLength(max, unit)] : [])];
}

function refusesEmpty({ minLength: min, format, pattern }: JsonSchema) {
  if (min) return true;
  try {
    return pattern ? !new RegExp(pattern).test('') : !!format && format !== 'password';
  } catch {
    // It needs a flag that it has lost.
    return false;
  }
}

/** A text with a default is `''` once it has been emptied. Left out, it would get that default back. */
function emptyTextOf(place: Place) {
  if (place.takesNull) return null;
  return place.mayBeMissing && !place.takesEmptyText && place.default === undefined
    ? undefined
    : '';
}

/** A field with its type's keyboard and mask, but with none of its rules and formatters. */
export function deriveText(place: Place): Derived {
  const [only, ...others] = place.options.filter((option) => !isConstant(option));
  const json: JsonSchema = only && place.options.length === 1 && !others.length ? only : {};
  const { unit } = place.conversion.library;
  const preset = presetOf(json, place.path.slice(place.path.lastIndexOf('.') + 1));
  const initial = isText(place.default) ? place.default : undefined;
  const options: CommonOptions = {
    formatters: [],
    initialValue: initial,
    sensitive: json.writeOnly,
    // Text past the limit is not cut, since the schema may trim it.
    limit: { limit: json.maxLength, unit, overflow: 'allow' },
  };
  const empty = emptyTextOf(place);
  const isRequired = empty === '' && !place.takesEmptyText && refusesEmpty(json);
  const declaration = deferring(createField(preset, options), place, {
    isRequired,
    // Only `''` is empty here. Blank text is the schema's to judge, as it is.
    '~isOptional': false,
    rules: [mayBeEmpty],
    '~output': (value) => (value === '' || value == null ? empty : value),
    emptyValue: empty,
    '~wording': wordingBy([...(preset.rules ?? []), ...lengthRules(json, unit)]),
  });
  return { declaration, initial, isWanting: (value) => !takesEmpty(place) && isRequired && !value };
}

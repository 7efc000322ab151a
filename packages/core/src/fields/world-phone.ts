// The full metadata: the default one checks little more than a number's length.
import {
  AsYouType,
  isSupportedCountry,
  parsePhoneNumberFromString,
  type CountryCode,
} from 'libphonenumber-js/max';
import { defineCodeMask, type MaskDefinition } from '../masks/define-mask.ts';
import type { Mask } from '../masks/mask.ts';
import { phoneKind } from '../masks/phone-kind.ts';
import { causeOfPhone } from '../reading/phone.ts';
import { explained } from '../rules/explained.ts';
import { textRule } from '../rules/rule.ts';
import { AS_TYPED, type FieldPreset } from './preset.ts';

/** The options of `phoneMask` and `phoneType`. */
export interface PhoneOptions {
  /** Where a number with no plus is from, such as `GB`. Without it, every number needs its country code. */
  country?: CountryCode | undefined;
}

/** Fifteen digits, after the longest prefix for calling abroad. */
const LONGEST = 20;

const bare = (text: string) => text.replace(/[^\d+]/g, '');

/** Lays out any country's number as it is typed. The value is E.164, such as `+442079460123`. */
export function phoneMask({ country }: PhoneOptions = {}): Mask {
  if (country !== undefined && !isSupportedCountry(country))
    throw new TypeError(
      `Unknown country "${country as string}": use a code in capitals, such as GB.`,
    );

  const parse = (text: string) => {
    // The library would drop or join what the reader has left as it was written.
    if (causeOfPhone(text)) return undefined;
    const number = parsePhoneNumberFromString(text, {
      ...(country && { defaultCountry: country }),
      extract: false,
    });
    return number?.isValid() && !number.ext ? number : undefined;
  };

  /** A national number has its trunk prefix, so one that starts with the country's code has lost its plus. */
  const toValue = (characters: string) => {
    const number = parse(characters);
    const lacksPlus =
      number &&
      characters.startsWith(number.countryCallingCode) &&
      bare(number.formatNational()) !== characters;
    return ((lacksPlus && parse(`+${characters}`)) || number)?.number ?? characters;
  };

  const definition: MaskDefinition = {
    characters: /[\d+]/,
    max: LONGEST,
    overflow: 'reject',
    layOut(entered) {
      // Only the first character can be a plus.
      const [characters = ''] = /^\+?\d*/.exec(entered) ?? [];
      const text = new AsYouType(country).input(characters);
      return bare(text) === characters ? text : characters;
    },
    toValue,
    fromValue(value) {
      const number = parse(value);
      if (!number) return value;
      const national = bare(number.formatNational());
      return number.country === country && parse(national)?.number === number.number
        ? national
        : number.number;
    },
    inputMode: 'tel',
    rules: explained(
      textRule(
        'isPhoneNumber',
        (value) => !!parse(value),
        'Check the phone number, or start it with + and its country code',
      ),
      causeOfPhone,
    ),
  };
  return defineCodeMask(
    definition,
    phoneKind((number) => !!parse(number)),
  );
}

/** A field type for every country's phone numbers: `field({ type: phoneType({ country: 'GB' }) })`. */
export const phoneType = (options?: PhoneOptions): FieldPreset => ({
  ...AS_TYPED,
  name: 'phone',
  label: 'Phone',
  placeholder: 'Enter your phone number...',
  inputType: 'tel',
  autoComplete: 'tel',
  mask: phoneMask(options),
});

import type { Formatter } from '../formatters/format.ts';
import type { DateOptions } from '../masks/date.ts';
import type { Mask } from '../masks/mask.ts';
import type { MoneyOptions } from '../masks/number.ts';
import type { Rule } from '../rules/rule.ts';
import type { Numeric } from '../text/decimal.ts';
import type { Codec } from '../validation/codec.ts';
import type { KeyboardTraits } from './traits.ts';

/** A field type as data. Pass your own as `type`. */
export interface FieldPreset extends KeyboardTraits {
  /** Shown as `data-type`. Its texts are `<name>Label` and `<name>Placeholder` in `messages`. */
  name: string;
  /** The accessible name of a field that has no label. */
  label?: string;
  /** By default the mask's. */
  placeholder?: string;
  mask?: Mask;
  formatters?: readonly Formatter[];
  rules?: readonly Rule[];
  sensitive?: boolean;
  /** A word on the value so far, such as a card's brand, to show after the text. */
  badge?: (value: string) => string | undefined;
  /** Private to Fieldwright's packages. */
  '~codec'?: Codec | undefined;
}

/** The options of the types that have any. Other types ignore them. */
export interface TypeOptions extends Omit<MoneyOptions & DateOptions, 'min' | 'max'> {
  /** The least amount, the first date, or the fewest letters or digits. */
  min?: Numeric | undefined;
  /** The greatest amount, the last date, or the most letters or digits. */
  max?: Numeric | undefined;
}

/** The traits of text that no keyboard should change, such as a name, a code or a number. */
export const AS_TYPED = { autoCapitalize: 'none', autoCorrect: false, spellCheck: false } as const;

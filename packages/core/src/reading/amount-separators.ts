import { digitsOf, toPlain } from '../text/plain.ts';
import type { NumberStyle } from './conventions.ts';

/** What a field's amounts are read by. */
export interface AmountStyle {
  readonly style: NumberStyle;
  readonly fractionDigits: number;
}

/** A run of digits and separators, read. */
export interface Figures {
  /**
   * The number as far as it has been written, in ASCII, such as `007.`. A comma in it is a group
   * separator that is meant as the decimal mark, unless more digits come.
   */
  readonly draft: string;
  /** What the mark before its decimals is in the locale. */
  readonly mark?: 'decimal' | 'group' | 'other';
  /** That mark could as well stand between thousands. */
  readonly isAmbiguous?: boolean;
}

/** The Arabic decimal mark is never anything else, so it stands in for a mark that is certain. */
export const CERTAIN_MARK = '٫';

export const isMark = (character: string, { decimal }: NumberStyle): boolean =>
  character === decimal || /^[.,٫]$/.test(character);

function roleOf(mark: string, { locale, decimal, group }: NumberStyle): Figures['mark'] & {} {
  if (mark === decimal || mark === CERTAIN_MARK) return 'decimal';
  if (mark === toPlain(group)) return 'group';
  // Beside their own marks, Arabic and Persian use the English ones.
  if (decimal === CERTAIN_MARK && /^(ar|fa)\b/.test(locale))
    return mark === '.' ? 'decimal' : 'group';
  return 'other';
}

const GROUP_SIZE = 3;
/** What may stand before the first separator of thousands. */
const FIRST_GROUP = /^(?!0$)\d{1,3}$/;
const FIRST_GROUP_WITHOUT_ZERO = /^[1-9]\d{0,2}$/;
const DIGITS_BUT_ZERO = /^(?!0$)\d+$/;

function isGrouping(whole: string) {
  const [first = '', ...rest] = whole.split(/\D/);
  const sizes = rest.map((group) => group.length).join('');
  // In Latin America an apostrophe stands after the millions, whatever follows the thousands.
  const kinds = new Set(whole.replace(/\d/g, '').replace(/^'(?=[.,]$)/, '')).size;
  // India groups in twos, and never with points.
  const isRegular = /^3+$/.test(sizes) || (/^2+3$/.test(sizes) && !whole.includes('.'));
  return !kinds || (kinds === 1 && /^\d{1,3}$/.test(first) && isRegular);
}

/** Decides which separator, if any, is the decimal mark. It gives nothing if none can be. */
export function readFigures(
  body: string,
  { style, fractionDigits }: AmountStyle,
): Figures | undefined {
  const at = body.search(/\D\d*$/);
  if (at < 0) return { draft: body };
  const whole = body.slice(0, at);
  const separator = body.charAt(at);
  const fraction = body.slice(at + 1);
  if (!isMark(separator, style) || whole.includes(separator))
    return isGrouping(body) ? { draft: digitsOf(body) } : undefined;
  if (!isGrouping(whole)) return undefined;

  const mark = roleOf(separator, style);
  const draft = `${digitsOf(whole)}.${fraction}`;
  if (fraction.length === GROUP_SIZE && FIRST_GROUP.test(whole) && separator !== CERTAIN_MARK) {
    if (mark === 'group' || (mark === 'other' && !fractionDigits)) return { draft: digitsOf(body) };
    // `5.000` dollars would pass for 5, though nobody writes a price so.
    const hasSpareZeros = fractionDigits < GROUP_SIZE && !Number(fraction.slice(fractionDigits));
    const isPrice = !!style.currency || !fractionDigits;
    return { draft, mark, isAmbiguous: mark === 'other' || (hasSpareZeros && isPrice) };
  }
  if (mark !== 'group' || !DIGITS_BUT_ZERO.test(whole)) return { draft, mark };
  if (FIRST_GROUP_WITHOUT_ZERO.test(whole) && fraction.length < GROUP_SIZE)
    return { draft: `${whole},${fraction}`, mark };
  return { draft, mark, isAmbiguous: fraction.length > Math.max(2, fractionDigits) };
}

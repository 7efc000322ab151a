import type { AmountStyle } from '../reading/amount-separators.ts';
import type { NumberStyle } from '../reading/conventions.ts';
import { withCaret, type TextState } from './edit.ts';
import { caretAfter, type Layout, type Lean } from './splice.ts';

export interface NumberSettings extends AmountStyle {
  readonly allowsNegative: boolean;
  readonly centsFirst: boolean;
  /** Decimals that don't fit stay as they are typed, with an issue, and are not refused. */
  readonly keepsDecimals: boolean;
}

export const decimalsIn = (draft: string): number => draft.split('.')[1]?.length ?? 0;

export function padDecimals(draft: string, least: number): string {
  const [whole = '', fraction = ''] = draft.split('.');
  const decimals = fraction.padEnd(least, '0');
  return whole.replace(/^(-?)$/, '$10') + (decimals && `.${decimals}`);
}

const LAST_GROUP_SIZE = 3;

/** Grouped as `0,005`, it would be read as a fraction. */
const ZERO_AND_THREE_DIGITS = /^-?0\d{3}(?!\d)/;

/** A character of a draft, as a locale writes it. */
function localize(character: string, { decimal, group, digits }: NumberStyle): string {
  if (character === '.') return decimal;
  if (character === ',') return group;
  return digits[Number(character)] ?? character;
}

/**
 * Lays out a draft: a number as far as it has been typed, in ASCII, such as `-007.`. A comma in
 * it is a typed group separator that could yet be meant as the decimal mark.
 */
export function layOutNumber(draft: string, style: NumberStyle): Layout {
  const sign = Number(draft.startsWith('-'));
  const end = draft.search(/[.,]|$/);
  const isGrouped =
    end - sign >= style.leastGrouped && !draft.includes(',') && !ZERO_AND_THREE_DIGITS.test(draft);
  const starts: number[] = [];
  const ends: number[] = [];
  let text = '';
  for (const [index, character] of Array.from(draft).entries()) {
    const toGo = end - index - LAST_GROUP_SIZE;
    if (isGrouped && index > sign && toGo >= 0 && toGo % style.groupSize === 0) text += style.group;
    starts.push(text.length);
    text += localize(character, style);
    ends.push(text.length);
  }
  return { text, starts, ends };
}

/** A draft laid out, with the caret after `count` of its characters. */
export function showDraft(
  draft: string,
  count: number,
  style: NumberStyle,
  lean?: Lean,
): TextState {
  const layout = layOutNumber(draft, style);
  return withCaret(layout.text, caretAfter(layout, count, lean));
}

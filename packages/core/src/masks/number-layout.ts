import type { AmountStyle } from '../reading/amount-separators.ts';
import type { NumberStyle } from '../reading/conventions.ts';
import { withCaret, type TextState } from './edit.ts';
import { caretAfter, type Layout } from './splice.ts';

export interface NumberSettings extends AmountStyle {
  readonly allowsNegative: boolean;
  readonly centsFirst: boolean;
}

export const decimalsIn = (draft: string): number => draft.split('.')[1]?.length ?? 0;

export function padDecimals(draft: string, least: number): string {
  const [whole = '', fraction = ''] = draft.split('.');
  const decimals = fraction.padEnd(least, '0');
  return whole.replace(/^(-?)$/, '$10') + (decimals && `.${decimals}`);
}

/**
 * Lays out a draft: a number as far as it has been typed, in ASCII, such as `-007.`. A comma in
 * it is a typed group separator that could yet be meant as the decimal mark.
 */
export function layOutNumber(draft: string, style: NumberStyle): Layout {
  const sign = Number(draft.startsWith('-'));
  const end = draft.search(/[.,]|$/);
  // `0,005` would be read as a fraction.
  const isGrouped = end - sign >= style.leastGrouped && !/,|^-?0\d{3}(?!\d)/.test(draft);
  const starts: number[] = [];
  let text = '';
  const ends = Array.from(draft, (character, index) => {
    const toGo = end - index - 3;
    if (isGrouped && index > sign && toGo >= 0 && toGo % style.groupSize === 0) text += style.group;
    starts.push(text.length);
    const mark = character === '.' ? style.decimal : character === ',' ? style.group : character;
    return (text += style.digits[Number(character)] ?? mark).length;
  });
  return { text, starts, ends };
}

/** A draft laid out, with the caret after `count` of its characters. */
export function showDraft(
  draft: string,
  count: number,
  style: NumberStyle,
  leansForward?: boolean,
): TextState {
  const layout = layOutNumber(draft, style);
  return withCaret(layout.text, caretAfter(layout, count, leansForward));
}

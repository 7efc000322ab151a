import { textRule } from '../rules/rule.ts';
import { toList } from '../support/values.ts';
import type { Mask } from './mask.ts';
import { takes } from './pattern-layout.ts';
import { codeMask, type CodeKind, type PatternOptions } from './pattern.ts';

/** What `defineMask` makes a mask from. */
export interface MaskDefinition extends Pick<
  PatternOptions,
  'transform' | 'clean' | 'overflow' | 'rules'
> {
  /** Matches one character that a person may enter. */
  characters: RegExp;
  /** Adds separators, and keeps the characters in order. Those that it leaves off the end are refused. */
  layOut: (characters: string) => string;
  /** How many characters there may be. 100 by default. */
  max?: number | undefined;
  /** For a value that is other than the characters. Give `fromValue` with it. */
  toValue?: ((characters: string) => string) | undefined;
  /** The characters that show a value. */
  fromValue?: ((value: string) => string) | undefined;
  placeholder?: string | undefined;
  inputMode?: Mask['inputMode'];
}

const DEFAULT_MAX = 100;

const same = (text: string) => text;

/** A mask from a function that adds separators. The caret, pasting, refusals and undo come with it. */
export function defineMask(definition: MaskDefinition): Mask {
  return defineCodeMask(definition);
}

export function defineCodeMask(definition: MaskDefinition, kind: CodeKind = {}): Mask {
  const { characters: allowed, layOut, max = DEFAULT_MAX, placeholder, inputMode } = definition;
  const { toValue = same, fromValue = same } = definition;
  if (!(allowed instanceof RegExp) || typeof layOut !== 'function')
    throw new TypeError('Give defineMask `characters`, a RegExp, and `layOut`, a function.');

  const toPattern = (entered: string) => {
    // Twice, since a character can take two UTF-16 units.
    const all = Array.from(entered.slice(0, 2 * max)).slice(0, max);
    const characters = all.filter((character) => takes(allowed, character));
    let index = 0;
    const cells = Array.from(layOut(characters.join('')), (character) => {
      if (character !== characters[index]) return `\\${character}`;
      index++;
      return '#';
    });
    // A separator waits for a character, and a stray one is refused by the slot that it misses.
    return (
      cells.slice(0, cells.lastIndexOf('#') + 1).join('') +
      (characters.length < all.length ? '#' : '')
    );
  };
  const options = { ...definition, tokens: { '#': allowed } };
  // Every such pattern is full, since it is made for the characters.
  const isWhole = (characters: string) => Array.from(characters).length === max;
  const { mask: inner, isReadable } = codeMask(toPattern, options, { isWhole, ...kind });
  const read = (text: string) => (text && isReadable(text) ? toValue(inner.toValue(text)) : text);
  const toText = (value: string) => value && inner.toText(fromValue(value));
  const isShowable = textRule(
    'matches',
    (value) => isReadable(toText(value)),
    'Use the required format',
    { pattern: allowed.source },
  );
  return {
    ...inner,
    toValue: read,
    toText,
    placeholder: placeholder === undefined ? undefined : () => placeholder,
    inputMode,
    '~mask': {
      normalize: (value) => read(toText(value)),
      rules: [...toList(definition.rules), isShowable],
    },
  };
}

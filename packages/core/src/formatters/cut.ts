import { collectGraphemes, splitGraphemes } from 'unicode-segmenter/grapheme';
import { checkCountArgument } from '../support/check-option.ts';
import { toMemberTest, type CharacterSet } from '../text/character-set.ts';
import { textFormatter, type Formatter } from './format.ts';

/**
 * Removes the characters of a set from both ends.
 *
 * @example
 * format('/docs/forms/', [trimmedOf('/')]);
 * // 'docs/forms'
 */
export function trimmedOf(set: CharacterSet): Formatter {
  const isMember = toMemberTest('trimmedOf', set);
  return textFormatter((text) => {
    const graphemes = collectGraphemes(text);
    const start = graphemes.findIndex((grapheme) => !isMember(grapheme));
    if (start < 0) return '';
    let end = graphemes.length;
    while (end > start && isMember(graphemes[end - 1] ?? '')) end--;
    return graphemes.slice(start, end).join('');
  });
}

/**
 * Keeps the first characters, splitting none. It cuts silently: for what people type, use `limit`.
 *
 * @example
 * format('Plum trees in bloom', [limitedTo(10)]);
 * // 'Plum trees'
 */
export function limitedTo(count: number): Formatter {
  checkCountArgument('limitedTo', count);
  return textFormatter((text) => {
    let end = 0;
    let taken = 0;
    for (const grapheme of splitGraphemes(text)) {
      if (taken === count) break;
      taken++;
      end += grapheme.length;
    }
    return text.slice(0, end);
  });
}

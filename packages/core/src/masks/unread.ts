import { showBreaks } from '../text/plain.ts';

/**
 * A text that can't be read is its own invalid value. One that would pass for a value as it
 * stands, as `1.047` would in French, gets a question mark, which never shows.
 */
export function unreadValues(isValue: (text: string) => boolean): {
  mark: (text: string) => string;
  unmark: (value: string) => string;
} {
  // Question marks of the person's own are told from ours by one more.
  const needsMark = (text: string) => isValue(text.replace(/(?<!\?)\?+$/, ''));
  return {
    mark: (text) => (needsMark(text) ? `${text}?` : text),
    unmark: (value) =>
      value.endsWith('?') && needsMark(value) ? value.slice(0, -1) : showBreaks(value),
  };
}

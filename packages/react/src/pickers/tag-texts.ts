import type { LocaleOptions } from '@fieldwright/core';
import { translate } from '@fieldwright/core/internal';

const ENGLISH = {
  tagAdd: (text: string) => `Add “${text}”`,
  tagRemove: (text: string) => `Remove ${text}`,
  tagsAdded: (text: string) => `Added: ${text}`,
  tagsRemoved: (text: string) => `Removed: ${text}`,
  tagsHeld: (text: string) => `Already chosen: ${text}`,
  tagsChosen: (text: string) => `Chosen: ${text}`,
};

/** A text about some tags, by their names. */
export const sayOfTags = (
  key: keyof typeof ENGLISH,
  names: readonly string[],
  language: LocaleOptions | undefined,
): string => translate(key, ({ text }) => ENGLISH[key](text), { text: names.join(', ') }, language);

export const sayFull = (language: LocaleOptions | undefined): string =>
  translate('tagsFull', 'No more can be added. Remove one first', {}, language);

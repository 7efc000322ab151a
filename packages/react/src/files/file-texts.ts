import type { LocaleOptions, StoredFile } from '@fieldwright/core';
import {
  cleanName,
  formatNumber,
  isText,
  nameInMessage,
  translate,
  type Admission,
} from '@fieldwright/core/internal';

type Language = LocaleOptions | undefined;

export const nameOf = ({ name }: File | StoredFile, language: Language): string =>
  (isText(name) && cleanName(name)) || translate('storedFile', 'Saved file', {}, language);

const about = (file: File | StoredFile, language: Language) => ({
  name: nameInMessage(nameOf(file, language)),
});

export const describeRemoval = (file: File | StoredFile, language: Language): string =>
  translate('fileRemoved', ({ name }) => `Removed “${name}”`, about(file, language), language);

export const nameRemoveButton = (file: File | StoredFile, language: Language): string =>
  translate('removeFileButton', ({ name }) => `Remove “${name}”`, about(file, language), language);

export const promptFor = (multiple: boolean, language: Language): string =>
  multiple
    ? translate('filesPrompt', 'Choose files or drop them here', {}, language)
    : translate('filePrompt', 'Choose a file or drop it here', {}, language);

export function describeAdded({ added }: Admission, language: Language): string[] {
  const [first] = added;
  if (!first) return [];
  return [
    added.length === 1
      ? translate('fileAdded', ({ name }) => `Added “${name}”`, about(first, language), language)
      : translate(
          'filesAdded',
          ({ count }, locale) => `Added ${formatNumber(count, locale)} files`,
          { count: added.length },
          language,
        ),
  ];
}

/** A drop of hundreds of files must not fill the page with reasons. */
const MOST_LINES = 5;

export function describeRefused({ refusals }: Admission, language: Language): string[] {
  const lines = [...new Set(refusals)];
  if (lines.length <= MOST_LINES) return lines;
  const shown = lines.slice(0, MOST_LINES - 1);
  const rest = translate(
    'filesRefused',
    ({ count }, locale) => `${formatNumber(count, locale)} more files were not added`,
    { count: refusals.length - shown.length },
    language,
  );
  return [...shown, rest];
}

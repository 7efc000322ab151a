// A file can't be written down. What a draft or a rejected post brings back is which stored files are kept.
import type { Transience } from '../fields/field-internals.ts';
import { isSame } from '../support/is-same.ts';
import {
  filesOf,
  isStored,
  LOST,
  partsOf,
  storedOf,
  toKept,
  toKeptEntry,
  toValue,
  withDetails,
  type Shape,
  type StoredFile,
} from './file-value.ts';

const CHOOSE_AGAIN = {
  code: 'fileAgain',
  message: 'Files are not kept when a form comes back. Choose yours again',
};

const entriesOf = (value: unknown) => new Set(storedOf(value).map(toKeptEntry));

/** The new stored files of a load, without those that the person's own uploads have become. */
function othersAmong(added: readonly StoredFile[], uploads: readonly File[]) {
  // A server may rename an upload, so names can only tell when there are files to spare.
  if (added.length <= uploads.length) return [];
  return added.filter(({ name }) => !uploads.some((upload) => upload.name === name));
}

/** A stored file that the person has never seen must not be taken for removed. */
function mergeStored(input: unknown, known: unknown, loaded: unknown) {
  const [before, now] = [entriesOf(known), entriesOf(loaded)];
  const isGone = (entry: string) => before.has(entry) && !now.has(entry);
  const added = storedOf(loaded).filter((each) => !before.has(toKeptEntry(each)));
  return [
    ...partsOf(input).filter((part) => !isStored(part) || !isGone(toKeptEntry(part))),
    ...othersAmong(added, filesOf(known)),
  ];
}

export function transienceFor(shape: Shape): Transience {
  /** Without its replacement, the file that was replaced must not be taken for removed. */
  const whatLasts = (value: unknown, known: unknown) =>
    storedOf(shape.multiple || partsOf(value).every(isStored) ? value : known);

  return {
    save(input, known, { isWhole }) {
      if (!shape.stored) return undefined;
      const lasting = whatLasts(input, known);
      if (!isWhole && isSame(toKept(lasting), toKept(storedOf(known)))) return undefined;
      // An address may let anyone read the file, and may have expired by then.
      const listed = lasting.map(({ id, name, size, type }) => ({ id, name, size, type }));
      return toValue(listed, shape);
    },
    restore: (saved, known) =>
      shape.stored && saved !== '' && partsOf(saved).every(isStored)
        ? withDetails(toValue(saved, shape), known)
        : undefined,
    merge: (input, known, loaded) =>
      shape.stored && shape.multiple
        ? withDetails(toValue(mergeStored(input, known, loaded), shape), loaded)
        : input,
    reopen: (echoed, initial) => ({
      input: withDetails(toValue(shape.stored ? whatLasts(echoed, initial) : [], shape), initial),
      advice: partsOf(echoed).includes(LOST) ? CHOOSE_AGAIN : undefined,
    }),
  };
}

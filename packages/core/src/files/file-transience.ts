// A file can't be written down. What a draft or a rejected post brings back is which stored files are kept.
import type { Transience } from '../fields/field-internals.ts';
import { isSame } from '../support/is-same.ts';
import {
  isStored,
  LOST,
  partsOf,
  storedOf,
  toKept,
  toValue,
  withDetails,
  type Shape,
} from './file-value.ts';

const CHOOSE_AGAIN = {
  code: 'fileAgain',
  message: 'Files are not kept when a form comes back. Choose yours again',
};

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
    reopen: (echoed, initial) => ({
      input: withDetails(toValue(shape.stored ? whatLasts(echoed, initial) : [], shape), initial),
      advice: partsOf(echoed).includes(LOST) ? CHOOSE_AGAIN : undefined,
    }),
  };
}

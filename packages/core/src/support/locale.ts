import { remember } from './remember.ts';

export const DEFAULT_LOCALE = 'en-US';

/** Longer than any real tag or header. It bounds what a request can make a server parse and keep. */
const LONGEST = 200;

/** The longest start of a tag that is well formed. `en_US.UTF-8` is how POSIX writes one. */
function readTag(written: string): string | undefined {
  const [tag = ''] = /^[\w-]*/.exec(written.trim()) ?? [];
  const subtags = tag.split(/[-_]/);
  while (subtags.length) {
    try {
      return Intl.getCanonicalLocales(subtags.join('-'))[0];
    } catch {
      // Its last subtag may be what is wrong.
      subtags.pop();
    }
  }
  return undefined;
}

const weightOf = (entry: string) => Number(/;\s*q=([\d.]+)/.exec(entry)?.[1] ?? 1);

const readHeader = remember((header: string) =>
  header
    .split(',')
    .filter(weightOf)
    .sort((first, second) => weightOf(second) - weightOf(first))
    .map(readTag)
    .find(Boolean),
);

/** A tag that `Intl` takes, from a tag or an `Accept-Language` header, read as far as it can be. */
export const toLocale = (given: unknown): string =>
  (typeof given === 'string' && readHeader(given.slice(0, LONGEST))) || DEFAULT_LOCALE;

/** For `Intl`, which would otherwise use the machine's own locale in place of one that it lacks. */
export const orDefault = (locale: string): string[] => [toLocale(locale), DEFAULT_LOCALE];

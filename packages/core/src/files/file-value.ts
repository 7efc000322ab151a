// What a file field can hold, and how that goes through a post.
import type { Posting } from '../fields/posting.ts';
import { isFile } from '../support/is-file.ts';
import { isAbsent, isList, isObject, isText, toList } from '../support/values.ts';

/** A file that the record already has. All but its `id` is only for showing it. */
export interface StoredFile {
  readonly id: string | number;
  readonly name?: string | null | undefined;
  /** Its name links to this, and it is an image's thumbnail. */
  readonly url?: string | null | undefined;
  /** In bytes. */
  readonly size?: number | null | undefined;
  readonly type?: string | null | undefined;
}

/** A stored file in a valid value. Anyone can post any id, so look it up among the record's own. */
export interface KeptFile {
  readonly id: string;
}

export const isStored = (part: unknown): part is StoredFile =>
  isObject(part) &&
  !isFile(part) &&
  (isText(part.id) ? part.id !== '' : typeof part.id === 'number' && Number.isFinite(part.id));

/** No field takes more. The rest of a longer list is not looked at. */
export const MOST_FILES = 10_000;

export const isOverlong = (value: unknown): boolean => isList(value) && value.length > MOST_FILES;

// A form that is not multipart posts a file's name, in which there is never a slash.
const KEPT = 'kept/';

/** What a form's state holds in place of files, which can't go back to the page. */
export const LOST = 'lost/';

/** What is posted to keep a stored file. */
export const toKeptEntry = ({ id }: StoredFile): string => KEPT + String(id);

/** A browser posts an empty input as a file with no name. React's server actions give it one of the others. */
const NO_NAME = ['', 'undefined', 'blob'];

const isNothing = (part: unknown) =>
  isAbsent(part) || (isFile(part) && part.size === 0 && NO_NAME.includes(part.name));

/** The files of a value, and whatever else stands in their place. */
export const partsOf = (value: unknown): unknown[] =>
  toList(value)
    .slice(0, MOST_FILES)
    .filter((part) => !isNothing(part));

export const filesOf = (value: unknown): File[] => partsOf(value).filter(isFile);

export const storedOf = (value: unknown): StoredFile[] => partsOf(value).filter(isStored);

/** The value with nothing but the id of each stored file. */
export function toKept(value: unknown): unknown {
  const keep = (part: unknown) => (isStored(part) ? { id: String(part.id) } : part);
  return isList(value) ? value.map(keep) : keep(value);
}

/** The value with what `known` says of each of its stored files. */
export function withDetails(value: unknown, known: unknown): unknown {
  const byId = new Map(storedOf(known).map((each) => [String(each.id), each]));
  const detail = (part: unknown) => (isStored(part) && byId.get(String(part.id))) || part;
  return isList(value) ? value.map(detail) : detail(value);
}

/** The options that decide the shape of a value. */
export interface Shape {
  readonly multiple: boolean;
  readonly stored: boolean;
}

function readPart(part: unknown): unknown {
  return isText(part) && part.startsWith(KEPT) ? { id: part.slice(KEPT.length) } : part;
}

/** Stored files come first, once each, wherever a page's markup has put them. */
function withStoredFirst(parts: readonly unknown[], multiple: boolean): readonly unknown[] {
  const stored = new Map(parts.filter(isStored).map((each) => [String(each.id), each]));
  const others = parts.filter((part) => !isStored(part));
  // Without JavaScript, the file that is being replaced is posted too.
  return !multiple && others.length ? others : [...stored.values(), ...others];
}

/** One file or `null`, or with `multiple` a list. Several files in place of one stay a list, to be an issue. */
export function toValue(input: unknown, { multiple, stored }: Shape): unknown {
  if (isOverlong(input)) return input;
  const given = partsOf(input);
  const parts = stored ? withStoredFirst(given.map(readPart), multiple) : given;
  const [first = null] = parts;
  return multiple || parts.length > 1 || isList(first) ? parts : first;
}

function lengthOf(part: unknown): number {
  if (isFile(part)) return part.name.length;
  if (isStored(part)) return String(part.id).length;
  return isText(part) ? part.length : 0;
}

export function postingFor(shape: Shape): Posting {
  const write = (value: unknown) => (shape.stored ? storedOf(value).map(toKeptEntry) : []);
  return {
    read: (entries) => toValue(entries, shape),
    write,
    attach: filesOf,
    echo: (value) => (partsOf(value).every(isStored) ? write(value) : [...write(value), LOST]),
    sizeOf: (value) => ({
      parts: isList(value) ? Math.min(value.length, MOST_FILES) : 0,
      text: partsOf(value).reduce<number>((sum, part) => sum + lengthOf(part), 0),
    }),
  };
}

// How messages write the sizes and the types of files.
import { orDefault } from './locale.ts';
import { remember } from './remember.ts';

const UNITS = ['byte', 'kilobyte', 'megabyte', 'gigabyte', 'terabyte'];

const sizeFormat = /* @__PURE__ */ remember(
  (locale: string, unit: string) =>
    new Intl.NumberFormat(orDefault(locale), {
      style: 'unit',
      unit,
      unitDisplay: unit === 'byte' ? 'long' : 'short',
      maximumFractionDigits: 1,
    }),
);

/** In units of 1,000. It rounds down, so that a file of the size that a limit names is within it. */
export function formatSize(bytes: number, locale: string): string {
  const power = UNITS.filter((_unit, index) => index && bytes >= 1000 ** index).length;
  const tenths = Math.floor((bytes * 10) / 1000 ** power);
  return sizeFormat(locale, UNITS[power] ?? 'byte').format(tenths / 10);
}

/** What `image/*` and its like stand for. */
export type FileKind = 'image' | 'video' | 'audio' | 'text';

/** The types that people don't know by their subtype. */
const KNOWN_AS: readonly (readonly [RegExp, string])[] = [
  [/^text\/plain$/, 'TXT'],
  [/^audio\/mpeg$/, 'MP3'],
  [/\/quicktime$/, 'MOV'],
  [/\/msword$/, 'DOC'],
  [/\.ms-excel$/, 'XLS'],
  [/\.ms-powerpoint$/, 'PPT'],
  [/wordprocessingml\.document$/, 'DOCX'],
  [/spreadsheetml\.sheet$/, 'XLSX'],
  [/presentationml\.presentation$/, 'PPTX'],
  [/opendocument\.text$/, 'ODT'],
  [/opendocument\.spreadsheet$/, 'ODS'],
  [/\/x-zip-compressed$/, 'ZIP'],
];

function nameType(type: string, kinds: Readonly<Record<string, string>>): string {
  if (type.startsWith('.')) return type.slice(1).toUpperCase();
  const [kind = '', subtype = ''] = type.split('/');
  if (subtype === '*') return kinds[kind] ?? kind;
  const known = KNOWN_AS.find(([pattern]) => pattern.test(type));
  return known?.[1] ?? subtype.replace(/^(x-|vnd\.)|\+.*/g, '').toUpperCase();
}

/** The entries of an `accept` as a person would name them, once each. */
export const nameTypes = (
  accept: readonly string[],
  kinds: Readonly<Record<FileKind, string>>,
): string[] => [...new Set(accept.map((type) => nameType(type, kinds)))];

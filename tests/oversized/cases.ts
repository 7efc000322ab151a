// Inputs that are built to cost a server more than their size. Each is made only when it is tried.
import {
  checkGroup,
  choice,
  field,
  group,
  list,
  richText,
  type Declaration,
} from '../../packages/core/src/index.ts';

export interface Case {
  readonly row: Declaration;
  /** Values or a post, for a form whose one member, `rows`, is a list of `row`. */
  readonly make: () => unknown;
  /** The code and the dotted name of its last issue. */
  readonly refusal: string;
}

const many = <T>(length: number, make: (index: number) => T) =>
  Array.from({ length }, (_each, index) => make(index));
const copies = (length: number, value: unknown) => many(length, () => value);
const sparse = (length: number) => Object.assign([], { length });

function post(length: number, make: (index: number) => [string, string]) {
  const entries = new URLSearchParams();
  for (let index = 0; index < length; index++) entries.append(...make(index));
  return entries;
}

const optional = field({ strategy: 'optional' });
const person = group({ name: field(), email: field({ type: 'email' }) });
const wide = group(Object.fromEntries(many(1000, (index) => [`f${index}`, optional])));
const items = many(500, (index) => `item${index}`);
const megabyte = 'a'.repeat(1e6);
const boldLines = [{ text: 'a\n'.repeat(40_000), bold: true }];

export const CASES: Record<string, Case> = {
  'lists within lists, as JSON': {
    row: list(person),
    make: () => JSON.parse(JSON.stringify({ rows: copies(30, copies(10_000, {})) })) as unknown,
    refusal: 'maxCount ',
  },
  'lists within lists, posted': {
    row: list(optional),
    make: () => post(1e6, (index) => [`rows.${index % 1000}.${Math.floor(index / 1000)}`, 'a']),
    refusal: 'maxCount ',
  },
  'as many empty rows as are allowed': {
    row: list(person),
    make: () => ({ rows: copies(9, copies(10_000, {})) }),
    refusal: 'checkFailed ',
  },
  'one array in many places': {
    row: list(list(optional)),
    make: () => ({ rows: copies(10_000, copies(10_000, copies(10_000, 'a'))) }),
    refusal: 'maxCount ',
  },
  'sparse arrays': {
    row: list(person),
    make: () => ({ rows: copies(10_000, sparse(4e9)) }),
    refusal: 'maxCount ',
  },
  'wide rows': { row: wide, make: () => ({ rows: copies(10_000, {}) }), refusal: 'maxCount ' },
  'wide rows that a post claims': {
    row: wide,
    make: () => new URLSearchParams('rows.length=10000'),
    refusal: 'maxCount ',
  },
  'many long texts': {
    row: field({ type: 'name' }),
    make: () => ({ rows: copies(10_000, megabyte) }),
    refusal: 'tooLarge ',
  },
  'long texts that a rule quotes': {
    row: field({ rules: (text) => `${text} is taken` }),
    make: () => post(19, (index) => [`rows.${index}`, megabyte]),
    refusal: 'custom rows.18',
  },
  'junk names': {
    row: person,
    make: () => post(1e6, (index) => [index % 2 ? `junk${index}` : `rows.0.junk${index}`, 'a']),
    refusal: 'notEmpty rows.0.email',
  },
  'async rules in lists within lists': {
    row: list(field({ asyncRules: () => Promise.resolve(true) })),
    make: () => ({ rows: copies(9, copies(10_000, 'a')) }),
    refusal: 'checkFailed ',
  },
  'rich text of line breaks': {
    row: richText(),
    make: () => post(300, (index) => [`rows.${index}`, JSON.stringify(boldLines)]),
    refusal: 'maxCount ',
  },
  'as many line breaks as are allowed': {
    row: richText(),
    make: () => ({ rows: [...copies(12, boldLines), []] }),
    refusal: 'notEmpty rows.12',
  },
  'rich text of brackets': {
    row: richText(),
    make: () => post(1, () => ['rows.0', `[${'{},'.repeat(2e7)}{}]`]),
    refusal: 'tooLarge rows.0',
  },
  'unknown ids in every row': {
    row: checkGroup({ items }),
    make: () => ({ rows: copies(10_000, many(10_000, String)) }),
    refusal: 'maxCount ',
  },
  'every item in every row': {
    row: checkGroup({ items, saveUnselected: true, strategy: 'optional' }),
    make: () => new URLSearchParams('rows.length=10000'),
    refusal: 'maxCount ',
  },
  'long ids in columns': {
    row: choice({ columns: [items, items] }),
    make: () => ({ rows: copies(10_000, [megabyte, megabyte]) }),
    refusal: 'tooLarge ',
  },
};

// Shows that a server's work grows with the rows of an input, and that a row has no high price.
// A pattern chooses a part, as in `lists currency`.
import type { Declaration } from '@fieldwright/core';
import { HARDWARE, reportTarget } from '../support/report.ts';
import { bestTime, chosen, MOST_GROWTH } from './growth.ts';

const { field, group, list, toFormState, validateForm } = await import('@fieldwright/core');

const copies = (length: number, value: unknown) => Array.from({ length }, () => value);

function entriesOf(value: unknown, name: string): string[][] {
  if (typeof value === 'string') return [[name, value]];
  return Object.entries(value as object).flatMap(([key, part]) =>
    entriesOf(part, `${name}.${key}`),
  );
}

const SENDERS = {
  JSON: (rows: unknown) => JSON.parse(JSON.stringify({ rows })) as unknown,
  post: (rows: unknown) => new URLSearchParams(entriesOf(rows, 'rows')),
};

const person = group({ name: field({ type: 'name' }), email: field({ type: 'email' }) });
const kim = { name: 'Kim', email: 'kim@example.org' };

/** A row's declaration, and its value. */
const ROWS: Record<string, [Declaration, unknown]> = {
  'valid rows': [person, kim],
  'invalid rows': [person, { name: '1', email: 'kim' }],
  'lists in lists': [list(person), copies(4, kim)],
  'lists three deep': [list(list(field())), copies(2, copies(2, 'a'))],
  '1x as a name': [field({ type: 'name' }), '1x'],
  '1x as a PIN': [field({ type: 'pin6' }), '1x'],
  '1x as a date': [field({ type: 'date' }), '1x'],
  '1x as a phone': [field({ type: 'phoneUs' }), '1x'],
  '1x as currency': [field({ type: 'currency' }), '1x'],
};

const FEW = 100;
const MANY = 10_000;

/** What a server does with a request. */
function answering(row: Declaration) {
  const form = group({ rows: list(row) });
  return (input: unknown) => toFormState(validateForm(form, input));
}

const results = chosen(Object.entries(ROWS), ([name]) => name, process.argv[2]).flatMap(
  ([name, [row, value]]) =>
    Object.entries(SENDERS).map(([kind, send]) => {
      const answer = answering(row);
      const fewMs = bestTime(answer, send(copies(FEW, value)), MANY / FEW);
      const manyMs = bestTime(answer, send(copies(MANY, value)), 1);
      return { input: `${name}, ${kind}`, growth: manyMs / fewMs, manyMs };
    }),
);

console.table(
  results.map(({ input, growth, manyMs }) => ({
    input,
    'growth per row': Number(growth.toFixed(1)),
    'ms for 10,000': Math.round(manyMs),
  })),
);

const timeOf = (row: Declaration, input: unknown) => bestTime(answering(row), input, 1);
const junk = SENDERS.post(copies(MANY, '1x'));
reportTarget(
  '10,000 rows of 1x as currency, against the same as names',
  timeOf(field({ type: 'currency' }), junk) / timeOf(field({ type: 'name' }), junk),
  '≤',
  4,
);
reportTarget(
  'refusing 30 × 10,000 empty rows, against taking 10,000 valid ones',
  timeOf(list(person), SENDERS.JSON(copies(30, copies(MANY, {})))) /
    timeOf(person, SENDERS.JSON(copies(MANY, kim))),
  '≤',
  1,
);
console.log(`Node ${process.version}, ${HARDWARE}`);

const tooSteep = results.filter(({ growth }) => growth > MOST_GROWTH);
if (tooSteep.length)
  throw new Error(`Not linear: ${tooSteep.map(({ input }) => input).join('; ')}`);

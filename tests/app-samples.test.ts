import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { findPages, findStaleAppSamples } from '../scripts/samples.ts';

// An app is type-checked and run where it is installed, so a true copy of its file needs no other check.
it.each(findPages('.'))('each sample that %s takes from an app is the same as its file', (page) => {
  expect(findStaleAppSamples(readFileSync(page, 'utf8'), '.')).toEqual([]);
});

const PATH = 'tests/apps/support/vite/tsconfig.json';
const code = readFileSync(PATH, 'utf8');
const fence = (path, text) => `\`\`\`json ${path}\n${text}\`\`\`\n`;

it('accepts a copy, in a list item too', () => {
  const copy = fence(PATH, code);
  expect(findStaleAppSamples(copy + copy.replace(/^(?=.)/gm, '   '), '.')).toEqual([]);
});

it.each([
  ['differs from its file', PATH, code.replace('true', 'false')],
  ['is only a part of its file', PATH, code.slice(2)],
  ['names no file', 'tests/apps/gone.json', code],
])('finds a sample that %s', (_name, path, text) => {
  expect(findStaleAppSamples(fence(path, text), '.')).toEqual([path]);
});

// What an editor shows of a form's types: the hover on a value, and the error for a wrong option.
import ts from 'typescript';
import { describe, expect, test } from 'vitest';
import { fromRoot } from '../scripts/aliases.ts';

const FILE = fromRoot('tests/hinted.ts');

const IMPORTS = `import { checkbox, choices, createForm, custom, file, group, list, variant } from '@fieldwright/core';
  import * as f from '@fieldwright/core/fields';
  import { fromSchema } from '@fieldwright/core/schema';
  import { z } from 'zod';
`;

let source = '';
let version = 0;

function createService() {
  const { config } = ts.readConfigFile(fromRoot('tsconfig.base.json'), ts.sys.readFile);
  const { options } = ts.parseJsonConfigFileContent(config, ts.sys, fromRoot(''));
  const readFile = (file: string) => (file === FILE ? source : ts.sys.readFile(file));
  return ts.createLanguageService({
    getCompilationSettings: () => ({ ...options, noUnusedLocals: false, noErrorTruncation: true }),
    getScriptFileNames: () => [FILE],
    getScriptVersion: (file) => (file === FILE ? String(version) : ''),
    getScriptSnapshot: (file) => ts.ScriptSnapshot.fromString(readFile(file) ?? ''),
    getCurrentDirectory: () => fromRoot(''),
    getDefaultLibFileName: ts.getDefaultLibFilePath,
    fileExists: (file) => file === FILE || ts.sys.fileExists(file),
    realpath: ts.sys.realpath,
    readFile,
  });
}

const service = createService();

function errorsIn(code: string) {
  source = IMPORTS + code;
  version++;
  return service
    .getSemanticDiagnostics(FILE)
    .map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, '\n'));
}

function hoverOnValueOf(declaration: string) {
  expect(errorsIn(`createForm(${declaration}, { onSubmit: (value) => void value });`)).toEqual([]);
  const { displayParts } = service.getQuickInfoAtPosition(FILE, source.lastIndexOf('value'));
  return ts
    .displayPartsToString(displayParts)
    .replace('(parameter) value: ', '')
    .replace(/\s+/g, ' ');
}

describe('in an editor', { timeout: 60_000 }, () => {
  test.each([
    ['f.integer({ min: 0 })', 'number'],
    ["f.integer({ strategy: 'optional' })", 'number | undefined'],
    ["f.currency({ currency: 'EUR', valueAs: 'minorUnits' })", 'number'],
    ['f.date({ valueAs: { decode: (text) => new Date(text), encode: String } })', 'Date'],
    ["choices({ items: ['new', 'sale'] })", '("new" | "sale")[]'],
    ["file({ accept: 'image/*' })", 'File'],
    ['file({ multiple: true })', 'File[]'],
    [
      'custom({ initialValue: [0, 10], schema: z.tuple([z.number(), z.number()]) })',
      '[number, number]',
    ],
    ['list(group({ isOn: checkbox() }))', '{ isOn: boolean; }[]'],
    [
      "variant('method', { card: group({ number: f.creditCard() }), invoice: group({}) })",
      '{ method: "card"; number: string; } | { method: "invoice"; }',
    ],
    ['group({ n: f.text() }).pipe(z.object({ n: z.coerce.number() }))', '{ n: number; }'],
    ['fromSchema(z.object({ n: z.int().optional() }))', '{ n?: number | undefined; }'],
  ])('the value of %s is a plain type', (member, type) => {
    expect(hoverOnValueOf(`group({ it: ${member} })`)).toBe(`{ it: ${type}; }`);
  });

  test.each([
    ['f.integer({ minimum: 0 })', 'minimum'],
    ["f.decimal({ valueAs: 'minorUnits' })", 'minorUnits'],
    ["f.currency({ valueAs: 'cents' })", 'cents'],
    ["choices({ items: ['a'], maximum: 2 })", 'maximum'],
    ["file({ maxSize: '5 MB' })", 'number'],
    ['file({ many: true })', 'many'],
    ['custom({ initialValue: 0, shema: z.number() })', 'shema'],
    ["custom({ initialValue: 'low', schema: z.number() })", 'number'],
    ["variant('method', { card: group({}) }, { initialValue: 'cash' })", 'cash'],
    ['group({}).pipe(z.object({}), { debounce: 1 })', 'debounce'],
    ['fromSchema(z.object({ a: z.string() }), { fields: { b: f.text() } })', 'not assignable'],
  ])('%s gives one short error', (code, word) => {
    const errors = errorsIn(code);
    expect(errors).toEqual([expect.stringContaining(word)]);
    expect(errors[0].length).toBeLessThan(240);
  });
});

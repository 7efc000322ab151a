import { isEmail, minLength, validate } from '@fieldwright/core';
import { de } from '@fieldwright/core/locales/de';
import { globSync } from 'node:fs';
import { basename } from 'node:path';
import ts from 'typescript';
import { describe, expect, test } from 'vitest';
import { fromRoot } from '../scripts/aliases.ts';

const LANGUAGES = globSync(fromRoot('packages/core/src/locales/*.ts')).filter(
  (file) => !/(grammar|\.test)\.ts$/.test(file),
);

const USERS = {
  'translated.ts': `export const next: Translation = { ...own, messages: { ...own.messages, isPlum: ({ ripeness }) => ripeness.toFixed() } };
    export const some: Messages = { isPlum: ({ ripeness }) => ripeness.toFixed() };
    export const options: LocaleOptions = own;`,
  'mistyped.ts': `export const next: Translation = { ...own, messages: { ...own.messages, isPlum: ({ colour }) => colour } };`,
  'lacking.ts': `const { isEmail: _, ...messages } = own.messages;
    export const next: Translation = { ...own, messages };`,
  'complete.ts': `type All = Required<Translation['messages']>;
    export const complete = (others: Omit<All, 'isPlum'>): All => others;`,
};

const IMPORTS = `import type { LocaleOptions, Messages, Translation } from '@fieldwright/core';
  import { own } from './released/0.1.0/programs/translation.ts';
  import './released/0.1.0/programs/message-keys.ts';`;

/** Compiles the languages and the users' programs as if a release had added the key `isPlum`. */
function compileWithNewKey(exactOptionalPropertyTypes: boolean) {
  const files = new Map(
    Object.entries(USERS).map(([name, code]) => [fromRoot(`tests/${name}`), IMPORTS + code]),
  );
  files.set(
    fromRoot('tests/new-key.ts'),
    `export {};
    declare module '../packages/core/src/support/message-params.ts' {
      interface AddedMessageParams { isPlum: { ripeness: number } }
    }`,
  );
  const { config } = ts.readConfigFile(fromRoot('tsconfig.base.json'), ts.sys.readFile);
  const options = {
    ...ts.parseJsonConfigFileContent(config, ts.sys, fromRoot('')).options,
    exactOptionalPropertyTypes,
    noUnusedLocals: false,
  };
  const host = ts.createCompilerHost(options);
  host.readFile = (file) => files.get(file) ?? ts.sys.readFile(file);
  const program = ts.createProgram([...files.keys(), ...LANGUAGES], options, host);
  return (name: string) =>
    program
      .getSemanticDiagnostics(
        program.getSourceFiles().find(({ fileName }) => basename(fileName) === name),
      )
      .map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, ' '))
      .join();
}

describe.each([true, false])(
  'with a new key, and exactOptionalPropertyTypes %s',
  { timeout: 60_000 },
  (isExact) => {
    const errorsIn = compileWithNewKey(isExact);

    test("a user's translation and table of keys still compile", () => {
      expect(errorsIn('translation.ts') + errorsIn('message-keys.ts')).toBe('');
    });

    test('a user can translate it, and gets its parameters', () => {
      expect(errorsIn('translated.ts')).toBe('');
      expect(errorsIn('mistyped.ts')).toContain("'colour' does not exist");
    });

    test('a released key is still required', () => {
      expect(errorsIn('lacking.ts')).toContain("'isEmail' is missing");
    });

    test('a user can ask for every key', () => {
      expect(errorsIn('complete.ts')).toContain('isPlum');
    });

    test('no shipped language compiles without it', () => {
      expect(LANGUAGES.length).toBeGreaterThanOrEqual(12);
      for (const file of LANGUAGES)
        expect(errorsIn(basename(file))).toContain("'isPlum' is missing");
    });
  },
);

test('a text that a translation lacks is in English, and the rest are not', () => {
  const { minLength: _left, ...messages } = de.messages;
  const wordsIn = (language?) =>
    validate('kim@', { collect: 'all', rules: [minLength(8), isEmail] }, language).issues.map(
      ({ message }) => message,
    );
  expect(wordsIn({ ...de, messages })).toEqual([wordsIn()[0], wordsIn(de)[1]]);
  expect(wordsIn(de)[1]).not.toBe(wordsIn()[1]);
});

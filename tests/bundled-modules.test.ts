import { describe, expect, it } from 'vitest';
import { modulesIn } from './support/bundle.ts';

/** The files that hold each kind of code. */
const KINDS = {
  number: /\/(number|amount|decimal|currency|order\.)[^/]*$/,
  date: /\/([^/]*date(?<!validate)|calendar|time-of-day)[^/]*$/,
  card: /\/([^/]*card|cvc|iban)[^/]*$/,
  pattern: /^masks\/pattern/,
};

const kindsIn = (modules) =>
  Object.keys(KINDS).filter((kind) => modules.some((module) => KINDS[kind].test(module)));

const typesIn = (modules) =>
  modules.flatMap((module) => /^fields\/types\/([^/]+)\.ts$/.exec(module)?.[1] ?? []);

const IMPORTS = {
  'import * as f': (type) =>
    `import * as f from '@fieldwright/core/fields'; console.log(f.${type}());`,
  'a named import': (type) =>
    `import { ${type} } from '@fieldwright/core/fields'; console.log(${type}());`,
};

describe.each(Object.entries(IMPORTS))('with %s', (_name, appUsing) => {
  it.each([
    ['email', 'email', []],
    ['text', 'text', []],
    ['password', 'password', []],
    ['newPassword', 'new-password', []],
    ['url', 'url', []],
    ['name', 'name', []],
    ['digits', 'digits', []],
    ['phoneUs', 'phone-us', ['pattern']],
    ['zipCode', 'zip-code', ['pattern']],
    ['currency', 'currency', ['number']],
    ['date', 'date', ['date']],
    ['creditCard', 'credit-card', ['card', 'pattern']],
  ])('%s brings %s.ts, and of the larger kinds of code only %j', async (type, file, kinds) => {
    const modules = await modulesIn(appUsing(type));
    expect(typesIn(modules)).toEqual([file]);
    expect(kindsIn(modules), `The bundle holds ${modules.join(' ')}`).toEqual(kinds);
  });
});

it('finds every kind of code behind field, which can make any type', async () => {
  const modules = await modulesIn(
    `import { field } from '@fieldwright/core'; console.log(field({ type: 'email' }));`,
  );
  expect(kindsIn(modules)).toEqual(['number', 'date', 'card', 'pattern']);
  expect(typesIn(modules)).toEqual(expect.arrayContaining(['email', 'currency', 'iban']));
});

it.each([
  ['validate, isEmail', '@fieldwright/core'],
  ['group, list, validateForm, createForm', '@fieldwright/core'],
  ['useValidated, useInput, useControl, useForm, Form', '@fieldwright/react'],
  ['Field', '@fieldwright/react'],
])('%s bring no field type', async (names, entry) => {
  const modules = await modulesIn(`import { ${names} } from '${entry}'; console.log(${names});`);
  expect(modules).not.toEqual([]);
  expect(typesIn(modules)).toEqual([]);
});

it.each([
  [
    ['Root', 'Input'],
    ['input', 'root'],
  ],
  [
    ['Root', 'Label', 'Error', 'Clear'],
    ['clear', 'error', 'label', 'root'],
  ],
])('the Field parts %j bring no other', async (parts, files) => {
  const used = parts.map((part) => `Field.${part}`).join();
  const source = `import { Field } from '@fieldwright/react'; console.log(${used});`;
  const modules = await modulesIn(source, 'react');
  const found = modules.flatMap(
    (module) => /^(?:frame|text-field)\/field-(\w+)\.tsx$/.exec(module)?.[1] ?? [],
  );
  expect(found.sort()).toEqual(files);
});

it('bundles the code of files only for a form that has one', async () => {
  const ofFiles = async (names) => {
    const source = `import { ${names} } from '@fieldwright/react'; console.log(${names});`;
    return (await modulesIn(source)).filter((module) => module.startsWith('files/'));
  };
  expect(await ofFiles('useForm, Form, useControl, CustomTextField')).toEqual([]);
  expect(await ofFiles('FileField')).toContain('files/file.ts');
});

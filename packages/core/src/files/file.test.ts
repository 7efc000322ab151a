import { describe, expect, it, vi } from 'vitest';
import {
  file,
  group,
  list,
  notEmpty,
  toFormState,
  validate,
  validateForm,
  withMessage,
} from '../index.ts';
import { ar } from '../locales/ar.ts';
import { de } from '../locales/de.ts';
import { pl } from '../locales/pl.ts';

const make = (name, size = 3, type = 'image/png') =>
  new File([new Uint8Array(size)], name, { type });
const a = make('a.png');
const b = make('b.png');

function post(...entries) {
  const data = new FormData();
  for (const entry of entries) data.append('photo', entry);
  return data;
}

function check(options, input, language?) {
  const result = validateForm(group({ photo: file(options) }), input, language);
  return result.isValid ? result.value.photo : result.issues.map(({ message }) => message);
}

it('gives the same file from a post, an object and its Standard Schema', () => {
  expect(check({}, post(a))).toBe(a);
  expect(check({}, { photo: a })).toBe(a);
  expect(file()['~standard'].validate(a).value).toBe(a);
  for (const input of [post(a, b), { photo: [a, b] }])
    expect(check({ multiple: true }, input).map(({ name }) => name)).toEqual(['a.png', 'b.png']);
});

it('takes a file of another realm, and nothing that JSON can hold', () => {
  const foreign = { name: 'a.png', type: 'image/png', size: 3, slice() {} };
  expect(check({}, { photo: foreign })).toBe(foreign);
  for (const photo of [{ ...foreign, slice: 1 }, {}, 7, true, [[a]], new Blob(['x']), { id: 1 }])
    expect(validate(photo, file()).issues[0].code).toBe('invalidType');
});

describe('no file', () => {
  const NOTHING = {
    'left out': [],
    "a browser's empty part": [make('', 0, 'application/octet-stream')],
    "a server action's": [make('undefined', 0, 'application/octet-stream')],
    'a nameless blob': [new Blob([])],
    'an empty text': [''],
  };
  it.each(Object.entries(NOTHING))('is %s', (_name, entries) => {
    expect(check({}, post(...entries))).toEqual(['Choose a file']);
    expect(check({ strategy: 'optional' }, post(...entries))).toBeUndefined();
    expect(check({ strategy: 'optional', multiple: true, min: 2 }, post(...entries))).toEqual([]);
    expect(check({}, post(...entries, a))).toBe(a);
  });

  it('has the code and the rewordings of any empty field', () => {
    expect(validate(null, file()).issues[0].code).toBe('notEmpty');
    expect(check({}, {}, de)).toEqual(['Wählen Sie eine Datei']);
    expect(check({ messages: { notEmpty: 'Add one' } }, {}, de)).toEqual(['Add one']);
    expect(check({ rules: withMessage(notEmpty, 'Add one') }, {})).toEqual(['Add one']);
  });
});

it.each([
  [
    { accept: 'image/*,.pdf' },
    [make('a.txt', 1, 'text/plain')],
    '“a.txt” is of the wrong type. Choose a file of type image or PDF',
  ],
  [
    { accept: ['image/jpeg', 'image/svg+xml'] },
    [a],
    '“a.png” is of the wrong type. Choose a file of type JPEG or SVG',
  ],
  [
    { maxSize: 1999 },
    [make('a.png', 2000)],
    '“a.png” is too large. Choose a file of at most 1.9 kB',
  ],
  [{ maxSize: 2 }, [a], '“a.png” is too large. Choose a file of at most 2 bytes'],
  [{}, [make('a.png', 0)], '“a.png” is empty. Choose another file'],
  [{ strategy: 'optional' }, ['a.png'], '“a.png” was not sent. Choose it again'],
  [{}, [a, b], 'Choose at most 1 file'],
  [{ multiple: true, min: 2 }, [a], 'Choose at least 2 files'],
  [{ multiple: true, max: 2 }, [a, b, a], 'Choose at most 2 files'],
  [{ rules: ({ name }) => name !== 'a.png' || 'Not that' }, [a], 'Not that'],
])('%j says what is wrong (%#)', (options, entries, message) => {
  expect(check(options, post(...entries))).toEqual([message]);
  expect(check(options, { photo: entries })).toEqual([message]);
});

it.each([
  ['.PDF', make('A.Pdf', 1, '')],
  ['.tar.gz', make('a.tar.gz', 1, '')],
  ['text/plain', make('a', 1, 'text/plain;charset=utf-8')],
  ['application/octet-stream', make('a', 1, '')],
  ['*/*', make('a', 1, '')],
])('accepts by %s', (accept, photo) => {
  expect(check({ accept, maxSize: 1 }, { photo })).toBe(photo);
});

it('words sizes, types and counts in a language', () => {
  const large = { name: 'a.png', type: '', size: 3e6, slice() {} };
  expect(check({ maxSize: 2_500_000 }, { photo: large }, de)[0]).toMatch(/^„a.png“.* 2,5\sMB$/);
  expect(check({ accept: 'video/*,.pdf' }, post(a), de)[0]).toContain('Video oder PDF');
  expect(check({ multiple: true, min: 5 }, post(a), pl)[0]).toContain('5 plików');
  expect(check({ multiple: true, min: 2 }, post(a), ar)[0]).toContain('ملفين');
});

it('names a file briefly, and so that it turns no words around', () => {
  const said = (name) => check({}, { photo: make(name, 0) })[0];
  expect(said(`${'x'.repeat(5000)}.png`)).toMatch(/^“x{32}…x{12}\.png”/);
  expect(said(`x${'😀'.repeat(50)}y`).isWellFormed()).toBe(true);
  expect(said('a\u202egnp.exe')).toContain('“agnp.exe”');
  expect(said('صورة.png')).toContain('“\u2068صورة.png\u2069”');
});

describe('a stored file', () => {
  const options = { stored: true, strategy: 'optional', accept: '.png', maxSize: 5 };

  it('is kept, removed or replaced', () => {
    expect(check(options, post(make('', 0), 'kept/7'))).toEqual({ id: '7' });
    expect(check(options, post(make('', 0)))).toBeUndefined();
    expect(check(options, post(a, 'kept/7'))).toBe(a);
  });

  it('is only its id, whatever is said of it', () => {
    const photo = { id: 7, url: 'https://example.org/x', name: 'x.exe', size: 99 };
    expect(check(options, { photo })).toStrictEqual({ id: '7' });
  });

  it('comes before new files, once, and counts', () => {
    const many = { ...options, multiple: true, max: 2 };
    expect(check(many, post(a, 'kept/7', 'kept/7'))).toEqual([{ id: '7' }, a]);
    expect(check(many, post(a, 'kept/7', 'kept/8'))).toEqual(['Choose at most 2 files']);
  });

  it('needs the option, and an id', () => {
    expect(validate('kept/7', file()).isValid).toBe(false);
    expect(validate('kept/', file(options)).isValid).toBe(false);
  });
});

it("leaves files out of a form's state", () => {
  const form = group({ photo: file({ multiple: true, stored: true }) });
  const state = toFormState(validateForm(form, post('kept/7', a)), { '': 'No' });
  expect(state.texts).toEqual({ photo: ['kept/7', 'lost/'] });
});

it('keeps within the budget', () => {
  const form = group({ rows: list(file({ multiple: true })) });
  const codeOf = (rows, limits?) => validateForm(form, { rows }, { limits }).issues[0].code;
  expect(codeOf([Object.assign([], { length: 2 ** 31 })])).toBe('maxFiles');
  expect(validateForm(form, { rows: [[a, b, a]] }, { limits: { fields: 3 } }).isValid).toBe(false);
  expect(validateForm(form, { rows: [[a, b]] }, { limits: { text: 9 } }).isValid).toBe(false);
  expect(validateForm(form, { rows: [Array(5000).fill('a.png')] }).issues).toHaveLength(10);
});

it("shows a caller's rule nothing but files", () => {
  const rules = vi.fn(() => true);
  check({ rules }, post('a.png'));
  check({ rules }, post(a, b));
  expect(rules).not.toHaveBeenCalled();
});

it.each([
  [{ accept: 'png' }, /Unknown accept "png"/],
  [{ maxSize: '5MB' }, /maxSize cannot be/],
  [{ max: 3 }, /need multiple/],
  [{ multiple: true, min: 3, max: 2 }, /max cannot be 2/],
])('throws on %j', (options, message) => {
  expect(() => file(options)).toThrow(message);
});

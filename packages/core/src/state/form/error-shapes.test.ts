import fc from 'fast-check';
import * as v from 'valibot';
import { describe, expect, it } from 'vitest';
import { z } from 'zod';
import { checkGroup, createForm, field, FormError, group, list } from '../../index.ts';

const GENERAL = 'This could not be sent. Try again';

const order = group({
  name: field(),
  address: group({ zip: field() }),
  phones: list(field()),
  lines: list(group({ qty: field() })),
});
const ORDER = {
  name: 'Kim',
  address: { zip: '1' },
  phones: ['1', '2'],
  lines: [{ qty: '1' }, { qty: '99' }],
};

/** The messages that show, with the form's own under `''`. */
function shownIn(form) {
  const { errors, error } = form.getSnapshot();
  return error ? { ...errors, '': error } : errors;
}

/** Submits to a server that answers with `errors`. */
async function answer(errors, declaration = order, initialValues: object = ORDER) {
  const form = createForm(declaration, { initialValues, onSubmit: () => ({ errors }) });
  const isSaved = await form.submit();
  const shown = shownIn(form);
  expect([isSaved, form.getSnapshot().hasFailed]).toEqual(
    Object.keys(shown).length ? [false, true] : [true, false],
  );
  return shown;
}

const message = 'Too many';
const ON_QTY = { 'lines.1.qty': message };

const zodOrder = z.object({ lines: z.array(z.object({ qty: z.string().max(1, message) })) });
const zodError = zodOrder.safeParse(ORDER).error;
const valibotOrder = v.object({
  lines: v.array(v.object({ qty: v.pipe(v.string(), v.maxLength(1, message)) })),
});
const valibotIssues = v.safeParse(valibotOrder, ORDER).issues;

describe.each(
  Object.entries({
    'a dotted name': { 'lines.1.qty': [message, 'And more'] },
    'an index in brackets': { 'lines[1].qty': message },
    'keys in brackets': { 'lines[1][qty]': message },
    'quoted keys': { 'lines[1]["qty"]': message },
    'a JSONPath': { '$.lines[1].qty': [message] },
    'rows in an array': { lines: [null, { qty: message }] },
    'rows after an empty one': { lines: [{}, { qty: [message] }] },
    'rows by index': { lines: { 1: { qty: message } } },
    'nested and dotted names': { 'lines[1]': { qty: message } },
    'a Map': new Map([['lines.1.qty', message]]),
    'issues with keys': [{ path: ['lines', 1, 'qty'], message, code: 'max' }],
    'issues with segments': [{ path: [{ key: 'lines' }, { key: 1 }, 'qty'], message }],
    'issues with a dotted path': [{ path: 'lines.1.qty', message }],
    'issues with a JSON pointer': [{ path: '/lines/1/qty', message }],
    'issues with a field': [{ field: 'lines[1].qty', message }],
    'issues with a name': [{ name: 'lines.1.qty', message }],
    'problem details': [{ pointer: '#/lines/1/qty', detail: message }],
    'one issue alone': { field: 'lines.1.qty', message },
    'issues within a member': { lines: [{ path: [1, 'qty'], message }] },
    'a list of names': [{ 'lines.1.qty': message }],
    "Zod's issues": zodError.issues,
    "Zod's error": zodError,
    "Zod's format": z.formatError(zodError),
    "Zod's tree": z.treeifyError(zodError),
    "Valibot's issues": valibotIssues,
    "Valibot's flatten": v.flatten(valibotIssues),
    "React Hook Form's errors": {
      lines: Object.assign([], { 1: { qty: { type: 'max', message, ref: { name: 'qty' } } } }),
    },
  }),
)('an error as %s', (_shape, errors) => {
  it('fails a submit, and shows on its field', async () => {
    expect(await answer(errors)).toEqual(ON_QTY);
  });

  it('shows from setErrors, from state and from a throw', async () => {
    const set = createForm(order, { initialValues: ORDER });
    set.setErrors(errors);
    const stated = createForm(order, { initialValues: ORDER, state: { errors } });
    const thrown = createForm(order, {
      initialValues: ORDER,
      onSubmit: () => Promise.reject(Object.assign(new FormError([]), { errors })),
    });
    await thrown.submit();
    expect([set, stated, thrown].map(shownIn)).toEqual([ON_QTY, ON_QTY, ON_QTY]);
  });

  it('follows its row', async () => {
    const form = createForm(order, { initialValues: ORDER, onSubmit: async () => ({ errors }) });
    const submitted = form.submit();
    form.fields.lines.move(1, 0);
    await submitted;
    expect(shownIn(form)).toEqual({ 'lines.0.qty': message });
  });
});

it("reads Zod's flatten, which names only the form's own members", async () => {
  const { error } = zodOrder.refine(() => false, 'Closed').safeParse(ORDER);
  expect(await answer(z.flattenError(error))).toEqual({ lines: message, '': 'Closed' });
});

it.each([
  [{ phones: ['Too few', 'Odd'] }, { phones: 'Too few' }],
  [{ phones: [{ message: 'Too few', code: 'min' }] }, { phones: 'Too few' }],
  [{ phones: { message: 'Too few', type: 'min' } }, { phones: 'Too few' }],
  [{ phones: { root: { message: 'Too few', type: 'min' } } }, { phones: 'Too few' }],
  [{ phones: [null, 'No'] }, { 'phones.1': 'No' }],
  [{ phones: ['No', ''] }, { 'phones.0': 'No' }],
  [{ phones: [['No'], []] }, { 'phones.0': 'No' }],
  [{ phones: [{ message: 'No', type: 'pattern' }] }, { 'phones.0': 'No' }],
  [
    { phones: Object.assign([{ message: 'No', type: 'x' }], { root: { message: 'Too few' } }) },
    { phones: 'Too few', 'phones.0': 'No' },
  ],
  [
    { address: { message: 'Unknown', zip: 'No', status: 'bad' } },
    { address: 'Unknown', 'address.zip': 'No' },
  ],
])("tells a branch's own message from its members' in %j", async (errors, shown) => {
  expect(await answer(errors)).toEqual(shown);
});

describe('members with the names that other shapes use', () => {
  const members = { name: field(), path: field(), message: field(), type: field() };
  const texts = { name: 'a', path: 'b', message: 'c', type: 'd' };
  const mail = group({
    ...members,
    items: list(group(members)),
    properties: group({ root: field() }),
  });
  const MAIL = { ...texts, items: [texts], properties: { root: 'e' } };

  it.each([
    [{ message: 'No' }, { message: 'No' }],
    [{ message: { message: 'No', type: 'max' } }, { message: 'No' }],
    [
      { path: 'name', message: 'No' },
      { path: 'name', message: 'No' },
    ],
    [{ items: [{ message: 'No' }] }, { 'items.0.message': 'No' }],
    [
      { items: [{ name: 'A', path: 'B', message: 'C', type: 'D' }] },
      { 'items.0.name': 'A', 'items.0.path': 'B', 'items.0.message': 'C', 'items.0.type': 'D' },
    ],
    [[{ path: 'message', message: 'No' }], { message: 'No' }],
    [[{ name: 'path', message: 'No' }], { path: 'No' }],
    [[{ message: 'Closed' }], { '': 'Closed' }],
    [[{ path: [], message: 'Closed' }], { '': 'Closed' }],
    [{ properties: { root: 'No' } }, { 'properties.root': 'No' }],
    [{ name: '', path: '', message: '' }, {}],
  ])('get their own from %j', async (errors, shown) => {
    expect(await answer(errors, mail, MAIL)).toEqual(shown);
  });

  it("get their own from Zod's tree", async () => {
    const never = z.never('No');
    const { error } = z
      .object({
        items: z.array(z.object({ message: never })),
        properties: z.object({ root: never }),
      })
      .safeParse(MAIL);
    expect(await answer(z.treeifyError(error), mail, MAIL)).toEqual({
      'items.0.message': 'No',
      'properties.root': 'No',
    });
  });
});

it("shows an error about a part of a field's value on that field", async () => {
  const week = group({ days: checkGroup({ items: ['mon', 'tue'] }) });
  for (const errors of [
    { 'days.mon': 'Closed' },
    { days: { mon: 'Closed' } },
    { days: [null, 'Closed'] },
    [{ path: ['days', 0], message: 'Closed' }],
  ])
    expect(await answer(errors, week, { days: { mon: true } })).toEqual({ days: 'Closed' });
});

it('unescapes a JSON pointer', async () => {
  const errors = [{ path: '/a~1b', message: 'No' }];
  expect(await answer(errors, group({ 'a/b': field() }), { 'a/b': 'x' })).toEqual({ 'a/b': 'No' });
});

it.each([
  [{ lines: [null, null, { qty: 'No' }] }, 'No'],
  [{ address: { town: 'No' } }, 'No'],
  [{ root: { server: { type: '500', message: 'No' } } }, 'No'],
  [{ '': ['One', 'Two'], gone: 'One' }, 'One\nTwo'],
  [[{ path: ['createOrder'], message: 'One' }, { message: 'Two' }], 'One\nTwo'],
  [new Error('No'), 'No'],
  [{ name: new Error() }, GENERAL],
  [{ name: { type: 'required', message: '' } }, GENERAL],
  [{ name: { code: 'too_short', minimum: 'three' } }, GENERAL],
  [[{ path: ['name'], code: 'too_short' }], GENERAL],
  [[{ name: 'address.zip' }], GENERAL],
  [{ lines: [null, { qty: true }] }, GENERAL],
  [true, GENERAL],
])('shows on the form what has no field or no words: %j', async (errors, error) => {
  expect(await answer(errors)).toEqual({ '': error });
});

it.each([
  [{}],
  [[]],
  [null],
  [2],
  [{ lines: [null, {}] }],
  [{ name: [] }],
  [{ name: '', address: { zip: undefined } }],
  [{ formErrors: [], fieldErrors: {} }],
  [{ _errors: [], name: { _errors: [] } }],
])('takes %j for no failure', async (errors) => {
  expect(await answer(errors)).toEqual({});
});

describe('errors with no end', () => {
  it('are read once where they hold themselves', async () => {
    const errors = { name: 'No', address: {} };
    errors.address = errors;
    expect(await answer(errors)).toEqual({ name: 'No' });
  });

  it('are read in each place that shares an object', async () => {
    const row = { qty: 'No' };
    expect(await answer({ lines: [row, row] })).toEqual({
      'lines.0.qty': 'No',
      'lines.1.qty': 'No',
    });
  });

  it.each([
    ['deep', 100_000, (inner) => ({ inner })],
    ['branching', 60, (inner) => [inner, inner]],
  ])(
    'fail the submit when they are too %s',
    async (_kind, depth, wrap) => {
      let errors = {};
      for (let level = 0; level < depth; level++) errors = wrap(errors);
      expect(await answer(errors)).toEqual({ '': GENERAL });
    },
    60_000,
  );

  it('are found in a sparse array of any length', async () => {
    const lines = Object.assign([], { 1: { qty: message }, length: 2 ** 31 });
    expect(await answer({ lines })).toEqual(ON_QTY);
  });
});

it('fails a submit and shows something exactly when there is a text in the answer', async () => {
  const key = fc.constantFrom(...'name lines qty 0 message path type errors items x'.split(' '));
  const { errors } = fc.letrec((tie) => ({
    errors: fc.oneof(
      { maxDepth: 4 },
      fc.constantFrom(null, '', 'No', 'No'),
      fc.array(tie('errors'), { maxLength: 3 }),
      fc.dictionary(key, tie('errors'), { maxKeys: 3 }),
    ),
  }));
  for (const each of fc.sample(errors, { seed: 1, numRuns: 1000 })) {
    const isShown = Object.keys(await answer(each)).length > 0;
    expect({ each, isShown }).toEqual({ each, isShown: JSON.stringify(each).includes('"No"') });
  }
});

import fc from 'fast-check';
import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest';
import { signup, VALID } from '../../../../../tests/support/signup.ts';
import {
  createForm,
  field,
  group,
  list,
  parseForm,
  toFormState,
  validateForm,
} from '../../index.ts';
import { formEngineOf } from '../../internal.ts';

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

const wait = (ms) => new Promise((resolve) => setTimeout(resolve, ms));
const errorsOf = (form) => form.getSnapshot().errors;

it('submits the value once it is valid, and shows the errors until then', async () => {
  const [onSubmit, onInvalid] = [vi.fn(), vi.fn()];
  const form = createForm(signup, { onSubmit, onInvalid });
  expect(form.getSnapshot()).toMatchObject({ isValid: false, isDirty: false, errors: {} });
  expect(await form.submit()).toBe(false);
  expect(Object.keys(onInvalid.mock.calls[0][0])).toEqual([
    'name',
    'email',
    'password.password',
    'password.confirmation',
    'address.country',
    'terms',
  ]);
  form.setValues(VALID);
  expect(form.getSnapshot()).toMatchObject({ isValid: true, isDirty: true, errors: {} });
  expect(await form.submit()).toBe(true);
  expect(onSubmit.mock.calls).toEqual([[VALID, { changes: VALID, submitter: undefined }]]);
});

it('agrees with the server after any edits', () => {
  const text = fc.constantFrom(
    '',
    'US',
    'x',
    '02134',
    'kim@example.org',
    'correct horse',
    '2025550143',
  );
  const steps = fc.array(fc.tuple(fc.nat(11), text), { maxLength: 25 });
  const property = fc.property(steps, (list) => {
    const form = createForm(signup, { initialValues: VALID });
    const { name, email, password, address, phones } = form.fields;
    for (const [choice, entered] of list) {
      const all = [
        name,
        email,
        ...Object.values(password.fields),
        ...Object.values(address.fields),
        ...phones.rows,
      ];
      if (choice === 11) form.reset();
      else if (choice === 10) phones.insert(0, entered);
      else if (choice === 9 && phones.rows.length) phones.remove(0);
      else all[choice % all.length].setText(entered);
      void form.validate();
      const { errors = {}, value } = validateForm(
        signup,
        new URLSearchParams(formEngineOf(form).entries()),
      );
      expect(errorsOf(form)).toEqual(
        Object.fromEntries(Object.entries(errors).map(([key, [first]]) => [key, first])),
      );
      expect(form.getSnapshot().isValid && formEngineOf(form).root.verdict().value).toEqual(
        value ?? false,
      );
    }
  });
  fc.assert(property, { seed: 9, numRuns: 150 });
});

describe('work', () => {
  function createCounted(size) {
    const runs = [];
    const counted = (name) => () => runs.push(name) > 0;
    const fields = Array.from({ length: size }, (_each, index) => [
      `f${index}`,
      field({ rules: counted(`f${index}`), initialValue: 'a' }),
    ]);
    const declaration = group(Object.fromEntries(fields))
      .across(['f0', 'f1'], () => runs.push('across') < 0)
      .when('f2', ['f0'], counted('when'))
      .across(['f3', 'f4'], counted('other'));
    const form = createForm(declaration);
    const heard = vi.fn();
    form.subscribe(heard);
    runs.length = 0;
    return { form, runs, heard };
  }

  it("for a keystroke is its field's rules, and those that name it", () => {
    const { form, runs, heard } = createCounted(100);
    const other = vi.fn();
    form.fields.f9.subscribe(other);
    form.fields.f0.setText('ab');
    form.fields.f7.setText('ab');
    expect([runs, heard.mock.calls.length, other.mock.calls.length]).toEqual([
      ['f0', 'when', 'across', 'f7'],
      2,
      0,
    ]);
  });

  it('for a submit is each rule once, and a few notices, at any size', async () => {
    for (const size of [10, 1000]) {
      const { form, runs, heard } = createCounted(size);
      await form.submit();
      expect([runs.length, heard.mock.calls.length]).toEqual([size, 2]);
    }
  });
});

it('keeps the text of an inactive field, out of the value', () => {
  const form = createForm(signup, { initialValues: VALID });
  const { country, zip } = form.fields.address.fields;
  zip.setText('12');
  country.setText('FR');
  expect([zip.getSnapshot(), form.getValues().address, form.getSnapshot().isValid]).toMatchObject([
    { text: '12', isActive: false },
    { country: 'FR' },
    true,
  ]);
  expect('zip' in form.getValues().address).toBe(false);
  country.setText('US');
  expect([zip.getSnapshot().text, form.getSnapshot().isValid]).toEqual(['12', false]);
});

it('takes out a whole group, with the conditions inside it', () => {
  const inner = signup.fields.address;
  const form = createForm(
    group({ kind: field(), inner }).when('inner', ['kind'], ({ kind }) => kind === 'post'),
    { initialValues: { kind: 'mail', inner: { country: 'US' } } },
  );
  expect([form.getSnapshot().isValid, form.getValues()]).toEqual([true, { kind: 'mail' }]);
  form.fields.kind.setText('post');
  expect([form.getSnapshot().isValid, form.getValues().inner]).toEqual([
    false,
    { country: 'US', zip: '' },
  ]);
});

it('clears a mismatch from either side', async () => {
  const form = createForm(signup, {
    initialValues: {
      ...VALID,
      name: '',
      password: { password: 'correct horse', confirmation: 'correct house' },
    },
  });
  const { password, confirmation } = form.fields.password.fields;
  await form.submit();
  expect(Object.keys(errorsOf(form))).toEqual(['name', 'password.confirmation']);
  password.setText('correct house');
  expect(Object.keys(errorsOf(form))).toEqual(['name']);
  password.setText('correct mouse');
  confirmation.setText('correct mouse');
  expect(Object.keys(errorsOf(form))).toEqual(['name']);
});

describe('rows', () => {
  const tags = group({ tags: list(field({ type: 'email' }), { min: 1, max: 3 }) });

  it('keep their identity and their errors as they move', () => {
    const form = createForm(tags, { initialValues: { tags: ['a@a.co', 'b', 'c@c.co'] } });
    const { rows, remove, move, add } = form.fields.tags;
    void rows[1].validate();
    remove(0);
    expect([Object.keys(errorsOf(form)), form.getSnapshot().isDirty]).toEqual([['tags.0'], true]);
    move(0, 1);
    expect(form.fields.tags.rows.map(({ key, name }) => [key, name])).toEqual([
      [rows[2].key, 'tags.0'],
      [rows[1].key, 'tags.1'],
    ]);
    expect(add('d@d.co').name).toBe('tags.2');
    expect(form.getValues().tags).toEqual(['c@c.co', 'b', 'd@d.co']);
    expect(() => remove(3)).toThrow('The list has no place 3');
  });

  it('start at min, and say when they are out of range', () => {
    const { fields } = createForm(tags);
    expect(fields.tags.getSnapshot()).toMatchObject({
      rows: { length: 1 },
      canAdd: true,
      canRemove: false,
    });
    fields.tags.remove(0);
    expect(fields.tags.getSnapshot()).toMatchObject({
      isValid: false,
      error: 'Choose at least 1 item',
    });
  });
});

describe('a submit during a check', () => {
  function createChecked() {
    const isFree = vi.fn((name) => wait(100).then(() => name !== 'sam' || 'Taken'));
    const onSubmit = vi.fn();
    return {
      form: createForm(group({ name: field({ asyncRules: isFree }) }), { onSubmit }),
      isFree,
      onSubmit,
    };
  }

  it.each([
    ['samu', 1],
    ['sam', 0],
  ])('starts it at once, and goes on once if it passes: %s', async (name, submits) => {
    const { form, isFree, onSubmit } = createChecked();
    form.fields.name.setText(name);
    void form.submit();
    void form.submit();
    expect([isFree.mock.calls.length, form.getSnapshot()]).toMatchObject([
      1,
      { isPending: true, isSubmitting: true },
    ]);
    await vi.advanceTimersByTimeAsync(100);
    expect([onSubmit.mock.calls.length, form.getSnapshot().isSubmitting]).toEqual([submits, false]);
  });

  it.each([(form) => form.fields.name.setText('kim'), (form) => form.reset()])(
    'is called off by a change (%#)',
    async (change) => {
      const { form, isFree, onSubmit } = createChecked();
      form.fields.name.setText('samu');
      const submitted = form.submit();
      change(form);
      await vi.runAllTimersAsync();
      expect([
        await submitted,
        onSubmit.mock.calls,
        isFree.mock.calls[0][1].signal.aborted,
      ]).toEqual([false, [], true]);
    },
  );

  it('is not started by making a form', async () => {
    const isFree = vi.fn();
    createForm(
      group({ a: field(), b: field({ asyncRules: isFree }) }).when('b', ['a'], () => true),
      { initialValues: { a: 'a', b: 'b' } },
    );
    await vi.runAllTimersAsync();
    expect(isFree).not.toHaveBeenCalled();
  });
});

describe('errors from outside', () => {
  it('stay until their own field is edited, and stop no submit', async () => {
    const form = createForm(signup, { initialValues: VALID });
    form.setErrors({
      name: 'No',
      email: ['Taken'],
      password: 'Weak',
      gone: 'Stray',
      '': 'Try later',
    });
    form.fields.address.fields.zip.setText('12345');
    expect(form.getSnapshot()).toMatchObject({
      errors: { name: 'No', email: 'Taken', 'password.password': 'Weak' },
      error: 'Stray\nTry later',
    });
    form.fields.name.setText('Kim');
    expect(Object.keys(errorsOf(form))).toEqual(['email', 'password.password']);
    expect([await form.submit(), errorsOf(form)]).toEqual([true, {}]);
  });

  it('follow a row that has moved, and skip a field that has been edited', async () => {
    const onSubmit = () => wait(50).then(() => ({ errors: { 'phones.0': ['No'], name: ['No'] } }));
    const form = createForm(signup, { initialValues: VALID, onSubmit });
    const submitted = form.submit();
    form.fields.phones.insert(0, '2025550199');
    form.fields.name.setText('Kim');
    await vi.runAllTimersAsync();
    expect([await submitted, errorsOf(form)]).toEqual([false, { 'phones.1': 'No' }]);
  });

  it('come from a FormError, and any other throw is the form’s own, with every value kept', async () => {
    const onSubmitError = vi.fn();
    const onSubmit = vi
      .fn()
      .mockRejectedValueOnce(new Error('offline'))
      .mockImplementationOnce(() => parseForm(signup, {}));
    const form = createForm(signup, { onSubmit, onSubmitError });
    form.setValues(VALID);
    expect(await form.submit()).toBe(false);
    expect(form.getSnapshot()).toMatchObject({
      error: 'This could not be sent. Try again',
      values: { name: VALID.name },
    });
    await form.submit();
    expect([form.getSnapshot().error, errorsOf(form), onSubmitError.mock.calls.length]).toEqual([
      undefined,
      { name: 'Fill in this field' },
      1,
    ]);
  });

  it('come back with the texts of a rejected post', () => {
    const state = toFormState(
      validateForm(signup, { ...VALID, email: 'kim@', phones: ['2025550143', '20255'] }),
    );
    const form = createForm(signup, { state });
    expect(form.getValues()).toEqual({
      ...VALID,
      email: 'kim@',
      password: { password: '', confirmation: '' },
      phones: ['2025550143', '20255'],
    });
    expect(Object.keys(errorsOf(form))).toEqual(['email', 'phones.1']);
    form.reset();
    expect(form.getValues()).toMatchObject({ email: '', phones: [] });
  });
});

describe('initial values', () => {
  const load = (form, initialValues) => formEngineOf(form).configure(signup, { initialValues });

  it('that come late fill only what is not edited', () => {
    const form = createForm(signup);
    form.fields.name.setText('Ana');
    form.fields.phones.add('3035550100');
    load(form, VALID);
    expect(form.getValues()).toMatchObject({
      name: 'Ana',
      email: VALID.email,
      phones: ['3035550100', '2025550143'],
    });
    form.reset();
    expect([form.getValues(), form.getSnapshot().isDirty]).toMatchObject([
      { name: VALID.name, phones: VALID.phones },
      false,
    ]);
  });

  it('give way to a reset, which the same ones do not undo', () => {
    const form = createForm(signup, { initialValues: VALID });
    form.reset({ name: 'Ana' });
    load(form, structuredClone(VALID));
    expect([form.getValues(), form.getSnapshot().isDirty]).toMatchObject([
      { name: 'Ana', email: '', phones: [] },
      false,
    ]);
  });
});

it("takes a later declaration's rules", () => {
  const declare = (rules) => group({ name: field({ rules }) });
  const form = createForm(declare([]), { initialValues: { name: 'a' } });
  formEngineOf(form).configure(
    declare(() => false),
    {},
  );
  expect(form.getSnapshot().isValid).toBe(false);
});

describe('values that come back after a save', () => {
  const declaration = group({
    title: field(),
    tags: list(field({ formatters: (tag) => tag.trim() })),
  });

  it.each([
    [({ remove }) => remove(0), ['b', 'c']],
    [({ add }) => add(' d'), ['a', 'b', 'c', 'd']],
    [({ move }) => move(0, 2), ['b', 'c', 'a']],
  ])('stand for the rows that were sent (%#)', async (change, tags) => {
    const onSubmit = (value) => {
      const stored = { title: 'Newer', tags: value.tags.map((tag) => tag.toUpperCase()) };
      formEngineOf(form).configure(declaration, { initialValues: stored, onSubmit });
    };
    const form = createForm(declaration, {
      initialValues: { title: 'Old', tags: ['a', 'b', 'c'] },
      onSubmit,
    });
    form.fields.title.setText('New');
    change(form.fields.tags);
    await form.submit();
    expect(form.getSnapshot()).toMatchObject({
      values: { title: 'Newer', tags: tags.map((tag) => tag.toUpperCase()) },
      isDirty: false,
    });
  });

  it('leave alone what a failed submit did not save', async () => {
    const onSubmit = () => {
      formEngineOf(form).configure(declaration, { initialValues: { title: 'Late' } });
      return { errors: { title: 'No' } };
    };
    const form = createForm(declaration, { onSubmit });
    form.fields.title.setText('Typed');
    await form.submit();
    expect(form.getValues().title).toBe('Typed');
  });
});

it('gives no row what another had, from setValues or from a rejected post', () => {
  const declaration = group({ rows: list(group({ name: field(), pin: field({ type: 'pin4' }) })) });
  const initialValues = {
    rows: [
      { name: 'a', pin: '1111' },
      { name: 'b', pin: '2222' },
    ],
  };
  const state = toFormState(validateForm(declaration, { rows: [{ name: 'b', pin: '2' }] }));
  const edited = createForm(declaration, { initialValues });
  edited.setValues({ rows: [{ name: 'b' }] });
  for (const form of [edited, createForm(declaration, { initialValues, state })])
    expect(form.getValues()).toEqual({ rows: [{ name: 'b', pin: '' }] });
});

it('reads the texts of a rejected post in the locale that they were written in', () => {
  const declaration = group({ price: field({ type: 'decimal' }), name: field() });
  const state = toFormState(
    validateForm(declaration, new URLSearchParams('~locale=de-DE&price=1.234')),
  );
  expect(createForm(declaration, { state }).getValues().price).toBe('1234');
});

it.each([
  ['Nope', 'Nope'],
  [[{ path: ['x'], message: 'Nope' }], 'Nope'],
  [{ name: { code: 7 } }, 'This could not be sent. Try again'],
])('takes the errors %j for a failure', async (errors, error) => {
  const form = createForm(signup, { initialValues: VALID, onSubmit: () => ({ errors }) });
  expect([await form.submit(), form.getSnapshot().error]).toEqual([false, error]);
});

it('ends the wait for a row that is removed during its check', async () => {
  const { rows } = createForm(
    group({ rows: list(field({ asyncRules: () => new Promise(() => {}) })) }),
  ).fields;
  const checked = rows.add('a').validate();
  rows.remove(0);
  expect((await checked).issues).toEqual([]);
});

it('takes a Next.js redirect from onSubmit for no failure', async () => {
  const onSubmitError = vi.fn();
  const redirect = Object.assign(new Error('NEXT_REDIRECT'), {
    digest: 'NEXT_REDIRECT;push;/a;307;',
  });
  const form = createForm(group({ name: field({ initialValue: 'Kim' }) }), {
    onSubmit: () => Promise.reject(redirect),
    onSubmitError,
  });
  expect([await form.submit(), form.getSnapshot().error, onSubmitError.mock.calls]).toEqual([
    true,
    undefined,
    [],
  ]);
});

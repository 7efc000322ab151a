// A form with typed values does all that the same form does without them. A value that is
// converted twice, or not at all, shows as another text.
import fc from 'fast-check';
import { expect, it, vi } from 'vitest';
import * as f from '../../fields.ts';
import { createForm, group, list, toFormState, validateForm, variant } from '../../index.ts';
import { formEngineOf } from './form-engine.ts';
import { visitAll } from './node.ts';

/** Each of its values could as well be an exact string, so nothing shows a second conversion but the result. */
const SHIFTED = {
  decode: (text) => String(Number(text) + 1000),
  encode: (value) => String(Number(value) - 1000),
};

const PLAIN = { options: {}, toTyped: String };
const TYPED = {
  'minor units': { options: { valueAs: 'minorUnits' }, toTyped: (amount) => amount * 100 },
  'a codec between strings': { options: { valueAs: SHIFTED }, toTyped: SHIFTED.decode },
  'a codec of objects': {
    options: { valueAs: { decode: (text) => new Set([text]), encode: (set) => [...set][0] } },
    toTyped: (amount) => new Set([String(amount)]),
  },
};

function declare({ options, toTyped }) {
  const amount = () => f.currency({ currency: 'EUR', fractionDigits: 0, ...options });
  return group({
    one: amount(),
    count: amount(),
    keyed: list(group({ id: amount(), price: amount() })),
    bare: list(amount()),
    pay: variant('by', { card: group({ fee: amount() }), cash: group({ fee: amount() }) }),
  }).derive('count', ['bare'], ({ bare }) => toTyped(bare.length + 1));
}

/** The same values with each amount, which is a number here, as a side has it. */
function convert(values, toTyped) {
  if (typeof values === 'number') return toTyped(values);
  if (Array.isArray(values)) return values.map((each) => convert(each, toTyped));
  if (typeof values !== 'object') return values;
  return Object.fromEntries(
    Object.entries(values).map(([key, each]) => [key, convert(each, toTyped)]),
  );
}

function engines(form) {
  const all = [];
  visitAll(formEngineOf(form).root, (node) => node.engine && all.push(node));
  return all;
}

function createSide(kind, first) {
  const declaration = declare(kind);
  const typed = (values) => convert(values, kind.toTyped);
  const stored = new Map();
  const storage = {
    getItem: (key) => stored.get(key) ?? null,
    setItem: (key, text) => void stored.set(key, text),
    removeItem: (key) => void stored.delete(key),
  };
  let options = { initialValues: typed(first), draft: { key: 'it', storage, debounceMs: 1 } };
  let form = createForm(declaration, options);
  let finish;
  const configure = (more) => {
    options = { ...options, ...more };
    formEngineOf(form).configure(declaration, options);
  };
  const reopen = (more) => {
    form = createForm(declaration, { ...options, ...more });
    finish = undefined;
  };
  const fieldAt = (at) => engines(form)[at % engines(form).length].store;
  return {
    type: ({ at, amount }) => fieldAt(at).setText(amount ? String(amount) : ''),
    resetField: ({ at }) => fieldAt(at).reset(),
    choose: ({ at }) => form.fields.pay.fields.by.setValue(at % 2 ? 'card' : 'cash'),
    add: ({ amount }) => form.fields.keyed.add(typed({ id: amount + 10, price: amount })),
    remove({ at }) {
      const rows = form.fields[at % 2 ? 'keyed' : 'bare'];
      if (rows.rows.length) rows.remove(at % rows.rows.length);
    },
    set: ({ record }) => form.setValues(typed(record)),
    setOwn: () => form.setValues(form.getValues()),
    load: ({ record }) => configure({ initialValues: { ...typed(record), at: Math.random() } }),
    reset: () => form.reset(),
    submit({ afterSubmit }) {
      if (finish) return;
      configure({ afterSubmit, onSubmit: () => new Promise((resolve) => (finish = resolve)) });
      void form.submit();
    },
    answer({ at, record }) {
      finish?.(at % 2 ? { values: typed(record) } : undefined);
      finish = undefined;
    },
    reload: ({ record }) => reopen({ initialValues: typed(record) }),
    reject() {
      const post = new URLSearchParams(formEngineOf(form).entries());
      reopen({ state: toFormState(validateForm(declaration, post), { '': 'Try again' }) });
    },
    observe: () => ({
      fields: engines(form).map(({ store }) => {
        const { text, isDirty, isValid, cause } = store.getSnapshot();
        return { name: store.name, text, isDirty, isValid, cause };
      }),
      changed: Object.keys(form.getChanges()),
      draft: stored.get('it'),
    }),
  };
}

const amounts = fc.integer({ min: 0, max: 4 });
const records = fc.record({
  one: amounts,
  keyed: fc.uniqueArray(fc.record({ id: amounts, price: amounts }), {
    selector: ({ id }) => id,
    maxLength: 3,
  }),
  bare: fc.array(amounts, { maxLength: 2 }),
  pay: fc.record({ by: fc.constantFrom('card', 'cash'), fee: amounts }),
});
const steps = fc.record({
  name: fc.constantFrom(
    ...'type type resetField choose add remove set setOwn load load'.split(' '),
    ...'reset submit submit answer answer reload reject'.split(' '),
  ),
  at: fc.nat(20),
  amount: amounts,
  record: records,
  afterSubmit: fc.constantFrom('keep', 'rebase', 'reset'),
});

it.each(Object.entries(TYPED))(
  'shows with %s what it shows with strings',
  { timeout: 120_000 },
  async (_name, kind) => {
    vi.useFakeTimers();
    const history = fc.array(steps, { minLength: 8, maxLength: 20 });
    const property = fc.asyncProperty(records, history, async (first, all) => {
      const sides = [PLAIN, kind].map((each) => createSide(each, first));
      for (const step of all) {
        for (const side of sides) side[step.name](step);
        await vi.advanceTimersByTimeAsync(5);
        expect(sides[1].observe()).toEqual(sides[0].observe());
      }
    });
    await fc.assert(property, { seed: 15, numRuns: 200 }).finally(() => vi.useRealTimers());
  },
);

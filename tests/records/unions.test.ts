// Random histories of a form with variants and schemas, after each step of which the store must agree with a server.
import {
  checkbox,
  createForm,
  group,
  list,
  schemaRule,
  validateForm,
  variant,
} from '@fieldwright/core';
import * as f from '@fieldwright/core/fields';
import { formEngineOf, visitAll } from '@fieldwright/core/internal';
import fc from 'fast-check';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { z } from 'zod';
import { createStorage, openRecord } from '../support/records.ts';

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

const optional = () => f.text({ strategy: 'optional' });
const not = (text) => z.string().refine((value) => value !== text, `Not ${text}`);

const note = optional();
const inner = variant('way', { near: group({ x: f.text() }), far: group({ x: optional() }) });
const block = variant('type', {
  a: group({ id: optional(), x: f.text(), note }).pipe(
    z.looseObject({ x: not('p').toUpperCase() }),
  ),
  b: group({ id: optional(), x: optional(), on: checkbox(), y: f.text(), note }).when(
    'y',
    ['on'],
    ({ on }) => on,
  ),
  c: group({ id: optional(), inner }),
});
const blockRule = z.looseObject({ note: not('q').optional() });
const page = group({ title: f.text(), main: block, blocks: list(block, { max: 3 }) })
  .across(
    ['blocks', 'title'],
    schemaRule(z.object({ blocks: z.array(z.looseObject({ x: not('r').optional() })) })),
  )
  .pipe(
    z
      .object({ title: not('p'), main: blockRule, blocks: z.array(blockRule) })
      .refine(({ title, main }) => title !== main.x, 'Alike'),
  );

const text = fc.constantFrom('', 'p', 'q', 'r', 's', 't', 'u', 'v');
const blockValues = (id) =>
  fc.oneof(
    fc.record({ id, type: fc.constant('a'), x: text, note: text }),
    fc.record({ id, type: fc.constant('b'), x: text, on: fc.boolean(), y: text }),
    fc.record({
      id,
      type: fc.constant('c'),
      inner: fc.record({ way: fc.constantFrom('near', 'far'), x: text }),
    }),
  );
const records = fc.record({
  title: text,
  main: blockValues(fc.constant('m')),
  blocks: fc.uniqueArray(blockValues(fc.constantFrom('1', '2', '3')), {
    selector: ({ id }) => id,
    maxLength: 2,
  }),
});
const edit = fc.record({ do: fc.constant('edit'), at: fc.nat(), pick: fc.nat(), text });
const steps = fc.array(
  fc.oneof(
    { arbitrary: edit, weight: 8 },
    fc.record({ do: fc.constantFrom('load', 'set'), values: records }),
    fc.record({ do: fc.constantFrom('add', 'remove', 'move', 'reset', 'submit', 'submit') }),
  ),
  { maxLength: 14, size: 'max' },
);

const CHOICES = { type: ['a', 'b', 'c'], way: ['near', 'far'], on: [true, false] };

function editField(form, { at, pick, text: typed }) {
  const stores = [];
  visitAll(formEngineOf(form).root, (node) => {
    if (node.engine && node.isActive() && !node.store.name.endsWith('.id')) stores.push(node.store);
  });
  const store = stores[at % stores.length];
  const choices = CHOICES[store.name.split('.').at(-1)];
  store.setValue(choices ? choices[pick % choices.length] : typed);
}

async function take(step, { form, load }) {
  const { blocks } = form.fields;
  if (step.do === 'edit') editField(form, step);
  else if (step.do === 'load') load(step.values);
  else if (step.do === 'set') form.setValues(step.values);
  else if (step.do === 'add') blocks.add({ type: 'a', x: 's' });
  else if (step.do === 'reset') form.reset();
  else if (step.do === 'submit') await form.submit();
  else if (step.do === 'remove' && blocks.rows.length) blocks.remove(0);
  else if (blocks.rows.length > 1) blocks.move(0, 1);
}

const postOf = (form) => new URLSearchParams(formEngineOf(form).entries());

test('the store and a server agree on validity, errors and the value', async () => {
  let submits = 0;
  await fc.assert(
    fc.asyncProperty(records, steps, async (first, all) => {
      const onSubmit = vi.fn((value) => {
        submits++;
        expect(value).toEqual(validateForm(page, postOf(opened.form)).value);
      });
      const onSubmitError = vi.fn();
      const opened = openRecord(page, first, { onSubmit, onSubmitError, afterSubmit: 'rebase' });
      const { form } = opened;
      for (const step of all) {
        await take(step, opened);
        const { isValid, isDirty } = form.getSnapshot();
        expect(validateForm(page, form.getValues()).isValid).toBe(isValid);
        expect(validateForm(page, postOf(form)).isValid).toBe(isValid);
        expect(Object.keys(form.getChanges()).length > 0).toBe(isDirty);
      }
      await form.validate();
      const { errors, error } = form.getSnapshot();
      const theirs = Object.entries(validateForm(page, postOf(form)).errors ?? {});
      expect({ ...errors, ...(error && { '': error }) }).toEqual(
        Object.fromEntries(theirs.map(([name, [message]]) => [name, message])),
      );
      expect(onSubmitError.mock.calls).toEqual([]);
    }),
    {
      seed: Number(process.env.RECORDS_SEED ?? 1),
      numRuns: Number(process.env.RECORDS_RUNS ?? 200),
    },
  );
  expect(submits).toBeGreaterThan(10);
}, 120_000);

test('a draft brings the edits back', async () => {
  await fc.assert(
    fc.asyncProperty(records, fc.array(edit, { maxLength: 10 }), async (initialValues, edits) => {
      const options = { initialValues, draft: { key: 'page', storage: createStorage() } };
      const form = createForm(page, options);
      for (const each of edits) editField(form, each);
      await vi.runAllTimersAsync();
      const reopened = createForm(page, options);
      await vi.runAllTimersAsync();
      expect(reopened.getValues()).toEqual(form.getValues());
    }),
    {
      seed: Number(process.env.RECORDS_SEED ?? 1),
      numRuns: Number(process.env.RECORDS_RUNS ?? 100),
    },
  );
}, 120_000);

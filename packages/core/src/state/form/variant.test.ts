import * as f from '@fieldwright/core/fields';
import {
  checkbox,
  createForm,
  group,
  list,
  toFormState,
  validateForm,
  variant,
} from '@fieldwright/core';
import { formEngineOf } from '@fieldwright/core/internal';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { createStorage, openRecord } from '../../../../../tests/support/records.ts';

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

const declare = (options) => {
  const note = f.text({ strategy: 'optional' });
  return variant(
    'method',
    {
      card: group({ number: f.digits(), holder: f.text(), note }),
      bank: group({ number: f.text(), note }),
      invoice: group({}),
    },
    options,
  );
};
const order = group({ payment: declare() });
const CARD = { method: 'card', number: '123', holder: 'Kim', note: 'Hi' };

function open(values = CARD, options) {
  const { form, load } = openRecord(order, values && { payment: values }, options);
  const { fields, cases } = form.fields.payment;
  return {
    form,
    load: (payment, ...more) => load({ payment }, ...more),
    choose: fields.method.setValue,
    card: cases.card.fields,
    bank: cases.bank.fields,
    cases,
    values: () => form.getValues().payment,
  };
}

describe('choosing a case', () => {
  test('leaves the other out of the value and the checks, with its text', async () => {
    const onSubmit = vi.fn();
    const { form, choose, card, bank, values } = open(CARD, { onSubmit });
    card.holder.setValue('');
    choose('bank');
    expect(values()).toStrictEqual({ method: 'bank', number: '', note: 'Hi' });
    bank.number.setValue('DE1');
    expect(await form.submit()).toBe(true);
    const payment = { method: 'bank', number: 'DE1', note: 'Hi' };
    expect(onSubmit.mock.calls[0]).toMatchObject([{ payment }, { changes: { payment } }]);
    choose('card');
    expect(values()).toStrictEqual({ ...CARD, holder: '' });
    expect(form.getSnapshot()).toMatchObject({ isValid: false, errors: {} });
  });

  test('starts with none, or with the initial one', async () => {
    const { form } = open(null);
    await form.submit();
    expect(Object.keys(form.getSnapshot().errors)).toEqual(['payment.method']);
    const started = createForm(declare({ initialValue: 'bank' }), {
      initialValues: { number: 'DE1' },
    });
    expect(started.getValues()).toEqual({ method: 'bank', number: 'DE1', note: '' });
    expect(started.cases.card.fields.number.getSnapshot().value).toBe('');
  });

  test('makes one field of a declaration that cases share, which is in the form before any is chosen', () => {
    const title = f.text();
    const form = createForm(
      variant('kind', { a: group({ title }), b: group({ title, more: f.text() }) }),
    );
    expect(form.cases.a.fields.title).toBe(form.cases.b.fields.title);
    form.cases.a.fields.title.setValue('Hi');
    expect(form.getValues()).toEqual({ kind: '', title: 'Hi' });
  });

  test("tells a case's store, which is a step like a group's", async () => {
    const { choose, cases } = open();
    const heard = vi.fn();
    cases.bank.subscribe(({ isActive }) => heard(isActive));
    cases.card.fields.holder.setValue('Lee');
    expect(await cases.bank.validate()).toBe(true);
    choose('bank');
    expect(heard.mock.calls).toEqual([[true]]);
    expect(await cases.bank.validate()).toBe(false);
    expect(cases.card.getSnapshot()).toMatchObject({ isActive: false, values: { holder: 'Lee' } });
  });

  test('posts the chosen case, and no left field has a name of it', () => {
    const { form, choose, card, bank } = open();
    choose('bank');
    expect(
      formEngineOf(form)
        .entries()
        .map(([name]) => name),
    ).toEqual(['payment.method', 'payment.number', 'payment.note']);
    expect(bank.number.name).toBe('payment.number');
    expect(card.number.name).not.toBe('payment.number');
    form.setErrors({ 'payment.number': 'Unknown' });
    expect([bank.number.getSnapshot().error, card.number.getSnapshot().error]).toEqual([
      'Unknown',
      undefined,
    ]);
  });

  test("follows the case's own when, across and derive", () => {
    const box = group({ hasLid: checkbox(), lid: f.text(), side: f.text(), area: f.text() })
      .when('lid', ['hasLid'], ({ hasLid }) => hasLid)
      .across(['hasLid', 'side'], ({ hasLid, side }) => !hasLid || side !== '1')
      .derive('area', ['side'], ({ side }) => side * side);
    const form = createForm(variant('shape', { box, bag: group({ area: f.text() }) }));
    form.setValues({ shape: 'box', side: '3' });
    expect(form.getValues()).toEqual({ shape: 'box', hasLid: false, side: '3', area: '9' });
    form.setValues({ hasLid: true, lid: 'Tin', side: '1' });
    expect(form.getSnapshot().isValid).toBe(false);
    form.setValues({ shape: 'bag', area: '7' });
    expect(form.getSnapshot()).toMatchObject({
      isValid: true,
      values: { shape: 'bag', area: '7' },
    });
    form.setValues({ shape: 'box' });
    expect(form.getSnapshot()).toMatchObject({ isValid: false, values: { lid: 'Tin', area: '1' } });
  });
});

describe('a variant in a record', () => {
  test('is clean once the first case is chosen again, whatever the other holds', () => {
    const { form, choose, bank } = open();
    choose('bank');
    bank.number.setValue('DE1');
    expect(form.getChanges()).toEqual({ payment: { method: 'bank', number: 'DE1', note: 'Hi' } });
    choose('card');
    expect([form.getSnapshot().isDirty, form.getChanges()]).toEqual([false, {}]);
  });

  test('gives set values to the case that they name, or else to the chosen one', () => {
    const { form, card, values } = open();
    form.setValues({ payment: { method: 'bank', number: 'DE1' } });
    form.setValues({ payment: { number: 'DE2' } });
    expect([values().number, card.number.getSnapshot().value]).toEqual(['DE2', '123']);
  });

  test('resets every case', () => {
    const { form, choose, bank, values } = open();
    choose('bank');
    bank.number.setValue('DE1');
    form.reset();
    expect([values(), bank.number.getSnapshot().value]).toEqual([CARD, '']);
  });

  test('follows a load into another case, unless that would hide an edit', () => {
    const loaded = { method: 'bank', number: 'DE1', note: 'New' };
    const clean = open();
    clean.load(loaded);
    expect([clean.values(), clean.form.getSnapshot().isDirty]).toEqual([loaded, false]);

    const edited = open();
    edited.card.holder.setValue('Lee');
    edited.load(loaded);
    expect(edited.values()).toEqual({ ...CARD, holder: 'Lee', note: 'New' });
    edited.choose('bank');
    expect([edited.values(), edited.form.getSnapshot().isDirty]).toEqual([loaded, false]);
  });

  test('is rebased on the saved case, and reset to it', async () => {
    const onSubmit = () => ({ values: { payment: { number: 'DE 1' } } });
    const { form, choose, bank, values } = open(CARD, { onSubmit, afterSubmit: 'rebase' });
    choose('bank');
    bank.number.setValue('DE1');
    await form.submit();
    const saved = { method: 'bank', number: 'DE 1', note: 'Hi' };
    expect([values(), form.getSnapshot().isDirty]).toEqual([saved, false]);
    choose('card');
    form.reset();
    expect(values()).toEqual(saved);
  });

  test('is autosaved whole, once it is valid', async () => {
    const onSave = vi.fn();
    const { choose, bank } = open(CARD, { autosave: { onSave } });
    choose('bank');
    await vi.runAllTimersAsync();
    expect(onSave).not.toHaveBeenCalled();
    bank.number.setValue('DE1');
    await vi.runAllTimersAsync();
    expect(onSave.mock.calls).toEqual([
      [{ payment: { method: 'bank', number: 'DE1', note: 'Hi' } }],
    ]);
  });

  test('drafts every case, and brings each text back to its own', async () => {
    const draft = { key: 'order', storage: createStorage() };
    const first = open(CARD, { draft });
    first.card.number.setValue('456');
    first.choose('bank');
    first.bank.number.setValue('DE1');
    await vi.runAllTimersAsync();
    for (const isLate of [false, true]) {
      const next = open(isLate ? null : CARD, { draft });
      await vi.runAllTimersAsync();
      if (isLate) next.load(CARD);
      expect(next.values()).toEqual({ method: 'bank', number: 'DE1', note: 'Hi' });
      next.choose('card');
      expect(next.values()).toEqual({ ...CARD, number: '456' });
      next.choose('bank');
    }
  });

  test.each([false, true])(
    'drafts enough for a record that changes its case, late: %s',
    async (isLate) => {
      const draft = { key: 'order', storage: createStorage() };
      open(CARD, { draft }).card.holder.setValue('Lee');
      await vi.runAllTimersAsync();
      const reopen = (record) => {
        const next = open(isLate ? null : record, {
          draft: { ...draft, storage: createStorage(draft.storage.text) },
        });
        if (isLate) next.load(record);
        return next.values();
      };
      const edited = { ...CARD, holder: 'Lee', note: 'New' };
      expect(reopen({ method: 'bank', number: 'DE1', note: 'New' })).toEqual(edited);
      // In its own case, what was not edited is the record's.
      expect(reopen({ ...CARD, number: '789', note: 'New' })).toEqual({ ...edited, number: '789' });
    },
  );

  test('shows a rejected post in its case, over the initial values of another', () => {
    const post = new URLSearchParams('payment.method=bank&payment.number=&payment.note=Soon');
    const { values, bank, card } = open(CARD, { state: toFormState(validateForm(order, post)) });
    expect(values()).toEqual({ method: 'bank', number: '', note: 'Soon' });
    expect([!!bank.number.getSnapshot().error, card.number.getSnapshot().value]).toEqual([
      true,
      '123',
    ]);
  });

  test('keeps its state when it is declared anew', () => {
    const { choose, bank, load, values, form } = open();
    choose('bank');
    bank.number.setValue('DE1');
    load(CARD, {}, group({ payment: declare() }));
    expect(values()).toEqual({ method: 'bank', number: 'DE1', note: 'Hi' });
    expect(form.fields.payment.cases.bank.fields.number).toBe(bank.number);
    expect(form.fields.payment.cases.bank.getSnapshot().isActive).toBe(true);
  });
});

test('a row keeps its identity as its case changes, and its names as it moves', () => {
  const block = variant('type', {
    text: group({ id: f.text(), body: f.text() }),
    link: group({ id: f.text(), href: f.text() }),
  });
  const blocks = [
    { id: '1', type: 'text', body: 'One' },
    { id: '2', type: 'text', body: 'Two' },
  ];
  const { form, load } = openRecord(group({ blocks: list(block) }), { blocks });
  const [row] = form.fields.blocks.rows;
  row.fields.type.setValue('link');
  row.cases.link.fields.href.setValue('/one');
  load({ blocks: blocks.toReversed() });
  expect(form.getValues().blocks).toEqual([blocks[1], { id: '1', type: 'link', href: '/one' }]);
  expect([row.cases.link.fields.href.name, row.cases.text.fields.body.name]).toEqual([
    'blocks.1.href',
    'blocks.1.body',
  ]);
});

test('a form that is a variant submits its case, and cannot become a group', async () => {
  const onSubmit = vi.fn();
  const { form, load } = openRecord(declare(), CARD, { onSubmit });
  form.fields.method.setValue('invoice');
  await form.submit();
  expect(onSubmit.mock.calls[0]).toMatchObject([
    { method: 'invoice' },
    { changes: { method: 'invoice' } },
  ]);
  expect(() => load(CARD, {}, order)).toThrow("can't change between a group and a variant");
});

describe('a draft of another case, which comes late', () => {
  function openLate(declaration, values, drafted) {
    let answer;
    const stored = new Promise((resolve) => (answer = resolve));
    const storage = { ...createStorage(), getItem: () => stored };
    const { form } = openRecord(declaration, values, { draft: { key: 'k', storage } });
    async function arrive() {
      answer(JSON.stringify({ version: 1, values: drafted }));
      await vi.advanceTimersByTimeAsync(0);
    }
    return { form, arrive };
  }
  const BANK = { method: 'bank', number: 'DE1' };

  test('leaves the person in a case that they have edited, and waits in its own', async () => {
    const { form, arrive } = openLate(declare(), CARD, BANK);
    form.cases.card.fields.holder.setValue('Lee');
    await arrive();
    expect(form.getValues()).toEqual({ ...CARD, holder: 'Lee' });
    form.fields.method.setValue('bank');
    expect(form.getValues()).toMatchObject(BANK);
  });

  test('changes the case under an edit that both share', async () => {
    const { form, arrive } = openLate(declare(), CARD, BANK);
    form.cases.card.fields.note.setValue('Bye');
    await arrive();
    expect(form.getValues()).toEqual({ ...BANK, note: 'Bye' });
  });

  test.each([undefined, { until: 'edited' }])(
    'takes no derived value for an edit (%j)',
    async (options) => {
      const card = group({ holder: f.text({ initialValue: 'Kim' }), sign: f.text() });
      const declaration = variant(
        'method',
        {
          card: card.derive('sign', ['holder'], ({ holder }) => holder, options),
          bank: group({ number: f.text() }),
        },
        { initialValue: 'card' },
      );
      const { form, arrive } = openLate(declaration, undefined, BANK);
      await arrive();
      expect(form.getValues()).toEqual(BANK);
    },
  );
});

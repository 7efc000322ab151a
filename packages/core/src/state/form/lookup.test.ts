import { afterEach, beforeEach, expect, it, vi } from 'vitest';
import { choice, createForm, group } from '../../index.ts';
import { engineOf } from '../../internal.ts';

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

function lookUp(declared, options) {
  const form = createForm(group({ city: choice(declared) }), {
    initialValues: { city: 'LIS' },
    ...options,
  });
  const engine = engineOf(form.fields.city);
  engine.update({ lookup: 'pending' });
  return { form, find: (id) => engine.enter(id, { lookup: 'found' }) };
}

it('waits for a lookup, and then for the async rules of what it found alone', async () => {
  const [rule, onSubmit] = [vi.fn(async () => true), vi.fn()];
  const { form, find } = lookUp({ asyncRules: [rule] }, { onSubmit });
  const submitted = form.submit();
  await vi.advanceTimersByTimeAsync(1000);
  find('OPO');
  await vi.advanceTimersByTimeAsync(1000);
  expect([await submitted, rule.mock.lastCall[0], onSubmit.mock.lastCall[0]]).toEqual([
    true,
    'OPO',
    { city: 'OPO' },
  ]);
  expect(rule).toHaveBeenCalledOnce();
});

it('keeps what a slow lookup found in the draft', () => {
  const storage = { getItem: () => null, setItem: vi.fn(), removeItem: vi.fn() };
  const { find } = lookUp({}, { draft: { key: 'trip', storage } });
  vi.advanceTimersByTime(1000);
  find('OPO');
  vi.advanceTimersByTime(1000);
  expect(JSON.parse(storage.setItem.mock.lastCall[1]).values).toEqual({ city: 'OPO' });
});

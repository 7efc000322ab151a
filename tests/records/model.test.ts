import fc from 'fast-check';
import { afterEach, beforeEach, expect, it, vi } from 'vitest';
import { COLLEAGUE_CHANGES } from './server.ts';
import { Session } from './session.ts';

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

const seed = Number(process.env.RECORDS_SEED ?? 14);
const numRuns = Number(process.env.RECORDS_RUNS ?? 400);

const place = fc.nat(5);
const oneOf = fc.constantFrom;

/** A method of `Session` with its arguments, which is also how a failure prints. */
const step = (weight: number, name: keyof Session, ...given: fc.Arbitrary<unknown>[]) => ({
  weight,
  arbitrary: fc.tuple(fc.constant(name), ...given),
});

const steps = fc.array(
  fc.oneof(
    step(10, 'edit', place, oneOf('new', 'new', 'new', 'new', 'back', 'back', 'empty')),
    step(7, 'changeRows', oneOf('add', 'remove', 'move'), place, place),
    step(7, 'colleague', oneOf(...COLLEAGUE_CHANGES), place, place),
    step(6, 'refetch'),
    step(6, 'submit'),
    step(2, 'store'),
    step(7, 'answer', oneOf('success', 'success', 'success', 'throw', 'errors'), place),
    step(4, 'wait', fc.boolean()),
    step(1, 'reset'),
    step(1, 'openAnother'),
    step(2, 'reopen', fc.boolean()),
  ),
  { maxLength: 40, size: 'max' },
);

it.each(['keep', 'rebase', 'reset', 'autosave'] as const)(
  'keeps every edit on its row, under %s',
  async (mode) => {
    const setups = fc.record({ mode: fc.constant(mode), answers: fc.boolean(), rows: fc.nat(3) });
    const property = fc.asyncProperty(setups, steps, async (setup, all) => {
      vi.clearAllTimers();
      const session = new Session(setup);
      for (const [name, ...given] of all) {
        await session[name](...given);
        await session.check();
      }
      await session.finish();
      expect(session.isIdle(), 'every save and submit has ended').toBe(true);
    });
    await fc.assert(property, { seed, numRuns });
  },
  numRuns * 200,
);

// Runs steps on a short and on a long text, and compares the cost per character within this one run.
// Two patterns choose a part: `rules name thai` runs the rules of names on the Thai texts.
import { HARDWARE } from '../support/report.ts';
import './built-core.ts';
import { PAIRS, SCALE } from './texts.ts';

/** Quadratic time would give 100. Caches and garbage collection account for a few. */
export const MOST_GROWTH = 15;
/** A call that is done this soon on the large text has not read it, and its ratio is noise. */
const INSTANT_MS = 0.05;

/** The best of three runs. Results are kept, so that many small calls allocate as much as one large. */
export function bestTime<T>(step: (input: T) => unknown, input: T, calls: number): number {
  const times = [1, 2, 3].map(() => {
    const started = performance.now();
    Array.from({ length: calls }, () => step(input));
    return performance.now() - started;
  });
  return Math.min(...times);
}

/** Those whose name matches a pattern from the command line. Without one, all do. */
export function chosen<T>(all: readonly T[], nameOf: (each: T) => string, pattern = ''): T[] {
  const some = all.filter((each) => new RegExp(pattern, 'i').test(nameOf(each)));
  if (!some.length) throw new TypeError(`Nothing to run matches "${pattern}".`);
  return some;
}

// Fresh pages for a large string can cost more than a native step's whole work, whatever its order.
const copy = (text: string) => Buffer.from(text, 'utf16le').toString('utf16le');

/** Prints a row for each step, and throws if one is not linear. */
export function reportGrowth(steps: Record<string, (text: string) => unknown>): void {
  const pairs = chosen(PAIRS, ({ name }) => name, process.argv[3]);
  const rows = chosen(Object.entries(steps), ([source]) => source, process.argv[2]).map(
    ([source, step]) => {
      const timings = pairs.map(({ name, small, large }) => {
        const smallMs = bestTime(step, small, SCALE);
        const largeMs = bestTime(step, large, 1);
        return {
          name,
          largeMs,
          growth: largeMs < INSTANT_MS ? 0 : largeMs / (smallMs + bestTime(copy, large, 1)),
        };
      });
      const worst = timings.reduce((a, b) => (b.growth > a.growth ? b : a));
      return {
        step: source.slice(0, 36),
        'growth per character': Number(worst.growth.toFixed(1)),
        on: worst.growth ? worst.name : '',
        'slowest ms': Math.round(Math.max(...timings.map(({ largeMs }) => largeMs))),
      };
    },
  );

  console.table(rows);
  console.log(`Node ${process.version}, ${HARDWARE}`);
  const tooSteep = rows.filter((row) => row['growth per character'] > MOST_GROWTH);
  if (tooSteep.length)
    throw new Error(`Not linear: ${tooSteep.map(({ step }) => step).join(', ')}`);
}

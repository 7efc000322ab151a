import { checkChoice, checkCount } from '../support/check-option.ts';

/** What one input may cost in all. Past a limit the result is invalid, with an issue that says so. */
export interface Limits {
  /** The rows of all lists, at every depth. 100,000 by default. */
  rows?: number | undefined;
  /** The members of all groups, in every row. A chosen id and a run of rich text count too. 500,000 by default. */
  fields?: number | undefined;
  /** All text, in UTF-16 units. No one field counts for more than 1,000,000. 20,000,000 by default. */
  text?: number | undefined;
  /** Checking stops after this many issues, and one more says so. 10,000 by default. */
  issues?: number | undefined;
  /** The text that goes back in `issues`, in `partial` or in a form's state. 2,000,000 by default. */
  echoedText?: number | undefined;
  /** The async rules that are due. If there are more, none is called. 30,000 by default. */
  asyncCalls?: number | undefined;
}

export type AllLimits = Readonly<Record<keyof Limits, number>>;

export const DEFAULT_LIMITS: AllLimits = {
  rows: 100_000,
  fields: 500_000,
  text: 20_000_000,
  issues: 10_000,
  echoedText: 2_000_000,
  asyncCalls: 30_000,
};

function checkLimitName(name: string): asserts name is keyof Limits {
  checkChoice('limit', name, Object.keys(DEFAULT_LIMITS));
}

export function resolveLimits(given: Limits | undefined): AllLimits {
  if (!given) return DEFAULT_LIMITS;
  const limits = { ...DEFAULT_LIMITS };
  for (const name of Object.keys(given)) {
    checkLimitName(name);
    const limit = given[name];
    if (limit === undefined) continue;
    if (limit !== Infinity) checkCount(`limits.${name}`, limit, name === 'issues' ? 1 : 0);
    limits[name] = limit;
  }
  return limits;
}

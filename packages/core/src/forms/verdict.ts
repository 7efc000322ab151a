// What has been found of a part of a form, and of the parts in it. The server and the store both
// give a schema its input from this, and place its issues by it, so that they agree.
import type { Issue } from '../validation/result.ts';
import type { GroupPlan, ListPlan, Plan } from './plan.ts';

type Path = Issue['path'];

/** What a member's own rules make of it. Async rules have no say, since they may never answer. */
export interface Verdict {
  readonly isValid: boolean;
  readonly value: unknown;
  readonly parts?: Parts | undefined;
}

/** A group's active members, or a list's rows by their indexes. */
export interface Parts {
  readonly plan: GroupPlan | ListPlan;
  readonly verdicts: ReadonlyMap<string, Verdict>;
}

export const toRowParts = (plan: ListPlan, rows: readonly Verdict[]): Parts => ({
  plan,
  verdicts: new Map(rows.map((row, index) => [String(index), row])),
});

const planIn = ({ plan }: Parts, key: string) =>
  plan['~kind'] === 'list' ? plan.row : plan.fields[key];

/** Its value is not simply those of its parts. */
const isWhole = ({ plan }: Parts) => plan['~kind'] === 'group' && !!(plan.valueKey ?? plan.schema);

/** What stands in a schema's input for the valid value of a field. */
type Substitute = (verdict: Verdict, plan: Plan | undefined) => unknown;

/** The valid values in some parts. No key is `undefined`, which some schemas tell from a missing one. */
export function validValuesOf(parts: Parts, valueOf: Substitute = ({ value }) => value): unknown {
  const entries = Array.from(parts.verdicts, ([key, verdict]) => {
    if (verdict.parts && !isWhole(verdict.parts))
      return [key, validValuesOf(verdict.parts, valueOf)] as const;
    return [key, verdict.isValid ? valueOf(verdict, planIn(parts, key)) : undefined] as const;
  });
  return parts.plan['~kind'] === 'list'
    ? entries.map(([, value]) => value)
    : Object.fromEntries(entries.filter(([, value]) => value !== undefined));
}

/** The deepest active part that a path names. */
export interface Place {
  readonly verdict: Verdict;
  readonly plan: Plan | undefined;
  readonly path: Path;
  /** What is left of the path, and names no part. */
  readonly rest: Path;
}

export function findPlace(top: Verdict, wanted: Path): Place {
  let verdict = top;
  let plan: Plan | undefined = top.parts?.plan;
  const path: (string | number)[] = [];
  for (const key of wanted.map(String)) {
    const { parts } = verdict;
    const part = parts?.verdicts.get(key);
    if (!parts || !part) break;
    verdict = part;
    plan = planIn(parts, key);
    path.push(parts.plan['~kind'] === 'list' ? Number(key) : key);
  }
  return { verdict, plan, path, rest: wanted.slice(path.length) };
}

/** Sorts issues as their parts are declared. Each path starts with `depth` keys that lead to `top`. */
export function inDeclaredOrder(issues: readonly Issue[], top: Verdict, depth: number): Issue[] {
  const ranks = new Map<Verdict, number>();
  const rank = (verdict: Verdict) => {
    if (!ranks.has(verdict)) ranks.set(verdict, ranks.size);
    verdict.parts?.verdicts.forEach(rank);
  };
  rank(top);
  const rankOf = ({ path }: Issue) => ranks.get(findPlace(top, path.slice(depth)).verdict) ?? 0;
  return issues
    .map((issue) => ({ issue, rank: rankOf(issue) }))
    .sort((a, b) => a.rank - b.rank)
    .map(({ issue }) => issue);
}

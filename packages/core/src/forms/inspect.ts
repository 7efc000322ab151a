import { findPosting } from '../fields/field-internals.ts';
import type { LocaleOptions } from '../support/messages.ts';
import { isList, isText } from '../support/values.ts';
import { awaitsAsyncRules, type Failure } from '../validation/async-rules.ts';
import { evaluate, toResult } from '../validation/evaluate.ts';
import { report, type Check } from '../validation/check.ts';
import type { Issue } from '../validation/result.ts';
import {
  countRows,
  memberOf,
  MOST_ROWS,
  type GroupPlan,
  type ListPlan,
  type Plan,
} from './plan.ts';
import { canCheck, runQuickly } from './quick-check.ts';
import { checkAcross, isActiveIn, type Verdict } from './relations.ts';

type Path = Issue['path'];

export interface Outcome extends Verdict {
  /** Unlike `isValid`, they take async rules in. */
  readonly issues: readonly Issue[];
  /** The valid part, when there are issues. */
  readonly partial?: unknown;
  /** A field's. */
  readonly check?: Check;
}

export interface Inspection {
  readonly options: LocaleOptions | undefined;
  /** It looks no further once it has more issues than this. */
  readonly mostIssues: number;
  /** What a field's async rules say. It is asked only when they are due. */
  readonly answer?: ((check: Check, path: Path) => readonly Failure[]) | undefined;
}

/** Stands for the rows of a list that is too long, of which a post builds only some. */
const TOO_MANY_ROWS: readonly unknown[] = /* @__PURE__ */ Object.assign([], { length: 2 ** 31 });

const locate = (issues: readonly Issue[], path: Path) =>
  issues.map((issue) => ({ ...issue, path: [...path, ...issue.path] }));

const failed = (issues: readonly Issue[], path: Path): Outcome => ({
  isValid: false,
  value: undefined,
  issues: locate(issues, path),
});

const refuseType = (path: Path, { options }: Inspection) =>
  failed(evaluate(true, { accepts: () => false }, options).issues, path);

const validPartOf = ({ issues, value, partial }: Outcome): unknown =>
  issues.length ? partial : value;

function inspectField(
  plan: Plan & { '~kind': 'field' },
  input: unknown,
  path: Path,
  { options }: Inspection,
): Outcome {
  const check = evaluate(input ?? findPosting(plan)?.read([]), plan, options);
  const { isValid, value, issues } = toResult(check);
  return { isValid, value, issues: isValid ? issues : locate(issues, path), check };
}

function withAnswer(outcome: Outcome, path: Path, { answer }: Inspection): Outcome {
  const { check } = outcome;
  if (!answer || !check || !awaitsAsyncRules(check)) return outcome;
  const answered: Check = { ...check, issues: [] };
  for (const failure of answer(check, path)) report(answered, ...failure);
  return { ...outcome, issues: locate(answered.issues, path) };
}

/**
 * Inspects a group's members on demand and once each, since a member may depend on a later one.
 * It gives nothing for one that is inactive.
 */
export function membersOf(
  plan: GroupPlan,
  input: unknown,
  path: Path,
  inspection: Inspection,
): { isActive: (key: string) => boolean; outcomeOf: (key: string) => Outcome | undefined } {
  const known = new Map<string, Outcome | undefined>();
  const isActive = (key: string) => isActiveIn(plan, key, ownOf);
  function ownOf(key: string): Outcome | undefined {
    if (!known.has(key)) {
      const member = memberOf(plan, input, key);
      known.set(
        key,
        isActive(key)
          ? inspectOwn(plan.fields[key]!, member, [...path, key], inspection)
          : undefined,
      );
    }
    return known.get(key);
  }
  const outcomeOf = (key: string) => {
    const own = ownOf(key);
    if (!own) return undefined;
    const issues = checkAcross(plan, key, ownOf, inspection.options)?.issues;
    if (!issues?.length) return withAnswer(own, [...path, key], inspection);
    const cross = failed(issues, [...path, key]);
    return { ...cross, issues: [...cross.issues, ...own.issues] };
  };
  return { isActive, outcomeOf };
}

/** Up to the first issue, the valid part is the value itself. */
function partBefore(end: number, { keys }: GroupPlan, value: Record<string, unknown>) {
  const part: Record<string, unknown> = {};
  for (const key of keys.slice(0, end)) if (Object.hasOwn(value, key)) part[key] = value[key];
  return part;
}

function inspectGroup(
  plan: GroupPlan,
  input: unknown,
  path: Path,
  inspection: Inspection,
): Outcome {
  const isObject = typeof input === 'object' && !isList(input);
  // A missing group is one of missing members, each of which says so. A missing body is no form.
  const isReadable = input == null ? path.length : isObject || (plan.valueKey && isText(input));
  if (!isReadable) return refuseType(path, inspection);

  const { members, blank } = plan.prepared();
  const given = (typeof input === 'object' ? input : undefined) as
    Record<string, unknown> | undefined;
  let general: ReturnType<typeof membersOf> | undefined;
  const value: Record<string, unknown> = { ...blank };
  let partial: Record<string, unknown> | undefined;
  const issues: Issue[] = [];
  let isValid = true;
  for (let index = 0; index < members.length && issues.length <= inspection.mostIssues; index++) {
    const { key, quick } = members[index]!;
    const own = quick && given?.[key];
    if (quick && canCheck(quick, own)) {
      const count = issues.length;
      const checked = runQuickly(quick, own, issues, inspection.options);
      if (issues.length === count) {
        value[key] = checked;
        if (partial) partial[key] = checked;
      } else {
        for (let at = count; at < issues.length; at++) {
          const issue = issues[at] as { path: Path };
          issue.path = path.length || issue.path.length ? [...path, key, ...issue.path] : [key];
        }
        partial ??= partBefore(index, plan, value);
        isValid = false;
      }
      continue;
    }
    const member = (general ??= membersOf(plan, input, path, inspection)).outcomeOf(key);
    if (!member) continue;
    if (member.issues.length) partial ??= partBefore(index, plan, value);
    isValid &&= member.isValid;
    value[key] = member.value;
    if (partial && (!member.issues.length || member.partial)) partial[key] = validPartOf(member);
    for (const issue of member.issues) issues.push(issue);
  }
  return plan.valueKey
    ? { isValid, value: value[plan.valueKey], issues, partial: undefined }
    : { isValid, value, issues, partial };
}

/** What is wrong with the number of a list's rows. */
export function inspectCount(
  plan: ListPlan,
  rows: readonly unknown[],
  path: Path,
  { options }: Inspection,
): Outcome {
  const counted = countRows(rows) > plan.max ? TOO_MANY_ROWS : rows;
  return failed(evaluate(counted, plan.counting, options).issues, path);
}

function inspectList(plan: ListPlan, input: unknown, path: Path, inspection: Inspection): Outcome {
  const rows = input ?? (path.length ? [] : input);
  if (!isList(rows)) return refuseType(path, inspection);
  const count = inspectCount(plan, rows, path, inspection);
  if (countRows(rows) > MOST_ROWS) return count;

  const issues = [...count.issues];
  const outcomes: Outcome[] = [];
  const end = Math.min(rows.length, plan.max);
  for (let index = 0; index < end && issues.length <= inspection.mostIssues; index++) {
    const row = inspect(plan.row, rows[index], [...path, index], inspection);
    outcomes.push(row);
    for (const issue of row.issues) issues.push(issue);
  }
  return {
    isValid: !count.issues.length && outcomes.every(({ isValid }) => isValid),
    value: outcomes.map(({ value }) => value),
    issues,
    partial: issues.length ? outcomes.map(validPartOf) : undefined,
  };
}

function inspectOwn(plan: Plan, input: unknown, path: Path, inspection: Inspection): Outcome {
  if (plan['~kind'] === 'field') return inspectField(plan, input, path, inspection);
  return plan['~kind'] === 'group'
    ? inspectGroup(plan, input, path, inspection)
    : inspectList(plan, input, path, inspection);
}

/** Checks values against a declaration. Issues come in its order. */
export const inspect = (plan: Plan, input: unknown, path: Path, inspection: Inspection): Outcome =>
  withAnswer(inspectOwn(plan, input, path, inspection), path, inspection);

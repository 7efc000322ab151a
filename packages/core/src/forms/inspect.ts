import { findPosting } from '../fields/field-internals.ts';
import { isList, isObject, isText, overlongList } from '../support/values.ts';
import { awaitsAsyncRules, reportFailures } from '../validation/async-rules.ts';
import { createIssue, type Check } from '../validation/check.ts';
import { readValue, seal } from '../validation/codec.ts';
import {
  evaluate,
  INVALID_TYPE,
  outputOf,
  toResult,
  type Evaluation,
} from '../validation/evaluate.ts';
import type { Issue } from '../validation/result.ts';
import { inspectPiped } from './inspect-pipe.ts';
import {
  failed,
  locate,
  locateIssue,
  pathTo,
  withParts,
  type Inspection,
  type Outcome,
  type Path,
} from './outcome.ts';
import {
  countRows,
  groupFor,
  memberIn,
  memberOf,
  MOST_ROWS,
  type FieldPlan,
  type GroupPlan,
  type ListPlan,
  type Slot,
} from './plan.ts';
import { prepareField } from './prepare-plan.ts';
import {
  checkAcross,
  findComputed,
  isActiveIn,
  sourcesOf,
  toDerivedInput,
  type VerdictOf,
} from './relations.ts';
import { toRowParts, type Verdict } from './verdict.ts';

const refuseType = (value: unknown, path: Path, { options }: Inspection) =>
  failed([createIssue({ value, spec: {}, options }, INVALID_TYPE)], path);

const validPartOf = ({ issues, value, partial }: Outcome): unknown =>
  issues.length ? partial : value;

function specOf(slot: Slot, plan: FieldPlan, { wantsWarnings }: Inspection) {
  slot.prepared ??= prepareField(plan);
  return wantsWarnings ? slot.prepared.whole : slot.prepared.blocking;
}

/** A field that is left out has the value of a control that posts nothing. */
const inputOf = (value: unknown, plan: FieldPlan) =>
  value == null ? findPosting(plan)?.read([]) : readValue(value, plan);

function toOutcome(check: Evaluation, path: Path): Outcome {
  const { isValid, value, issues } = toResult(check);
  return { isValid, value, issues: isValid ? issues : locate(issues, path), check };
}

function withAnswer(outcome: Outcome, path: Path, { waiter }: Inspection): Outcome {
  const { check } = outcome;
  if (!waiter || !check || !awaitsAsyncRules(check)) return outcome;
  const answered: Check = { ...check, issues: [] };
  reportFailures(answered, waiter.failuresOf(check, path));
  return { ...outcome, issues: locate(answered.issues, path) };
}

/** A field that can't be computed. What is wrong is said of the members that it is computed from. */
const UNCOMPUTED: Outcome = { isValid: false, value: undefined, issues: [] };

interface RelatedMembers {
  readonly isActive: (key: string) => boolean;
  /** Without `across` and async rules. */
  readonly ownOf: VerdictOf;
  /** What the rules across members find in one, with paths from the top. */
  readonly issuesAcross: (key: string) => readonly Issue[];
  /** It gives nothing for a member that is inactive, or can't be computed. */
  readonly outcomeOf: (key: string) => Outcome | undefined;
}

/** Inspects a group's members with their `when`, `across` and `derive`: on demand and once each, since a member may depend on a later one. */
export function relateMembers(
  plan: GroupPlan,
  input: unknown,
  path: Path,
  inspection: Inspection,
): RelatedMembers {
  const known = new Map<string, Outcome | undefined>();
  const isActive = (key: string) => isActiveIn(plan, key, ownOf);
  function inspectMember(key: string): Outcome {
    const member = memberIn(plan, key);
    const ownPath = pathTo(path, key);
    const derivation = findComputed(plan, key);
    if (!derivation) {
      const wanted = member.crossHolders.length ? withParts(inspection) : inspection;
      return inspectOwn(member, memberOf(plan, input, key), ownPath, wanted);
    }
    const sources = sourcesOf(derivation, ownOf);
    if (!sources) return UNCOMPUTED;
    const computed = toDerivedInput(
      derivation.compute(sources),
      derivation.field,
      ownPath.join('.'),
    );
    return inspectOwn(member, seal(computed, derivation.field), ownPath, inspection);
  }
  function ownOf(key: string): Outcome | undefined {
    if (!known.has(key)) known.set(key, isActive(key) ? inspectMember(key) : undefined);
    return known.get(key);
  }
  const found = new Map<string, readonly Issue[]>();
  function heldBy(holder: string) {
    const issues =
      found.get(holder) ?? checkAcross(plan, holder, ownOf, inspection.options)?.issues;
    found.set(holder, issues ?? []);
    return issues ?? [];
  }
  const issuesAcross = (key: string) => {
    const issues = memberIn(plan, key).crossHolders.flatMap(heldBy);
    return locate(
      issues.filter((issue) => issue.path[0] === key),
      path,
    );
  };
  const outcomeOf = (key: string) => {
    const own = ownOf(key);
    if (!own || own === UNCOMPUTED) return undefined;
    const issues = issuesAcross(key);
    if (!issues.length) return withAnswer(own, pathTo(path, key), inspection);
    return { isValid: false, value: undefined, issues: [...issues, ...own.issues] };
  };
  return { isActive, ownOf, issuesAcross, outcomeOf };
}

/** Up to the first issue, the valid part is the value itself. */
function partBefore(end: string, { keys }: GroupPlan, value: Record<string, unknown>) {
  const part: Record<string, unknown> = {};
  for (const key of keys) {
    if (key === end) break;
    if (Object.hasOwn(value, key)) part[key] = value[key];
  }
  return part;
}

function canBeGroup(plan: GroupPlan, input: unknown, path: Path): boolean {
  // A missing group is one of missing members, each of which says so. A missing body is no form.
  if (input == null) return path.length > 0;
  return isText(input) ? !!plan.valueKey : isObject(input) && !isList(input);
}

function inspectMembers(
  plan: GroupPlan,
  input: unknown,
  path: Path,
  inspection: Inspection,
): Outcome {
  if (!canBeGroup(plan, input, path)) return refuseType(input, path, inspection);

  const { members, blank } = plan.prepared();
  let related: RelatedMembers | undefined;
  const value: Record<string, unknown> = { ...blank };
  let partial: Record<string, unknown> | undefined;
  const issues: Issue[] = [];
  let isValid = true;
  const verdicts = inspection.wantsParts ? new Map<string, Verdict>() : undefined;
  const collector = { options: inspection.options, issues, warnings: [] };
  for (const member of members) {
    if (issues.length > inspection.mostIssues) break;
    const { key, loneField } = member;

    // Most members are such fields. No other asks for their outcome, so none is built.
    if (loneField && !verdicts) {
      const given = member.isPlain && isObject(input) ? input[key] : memberOf(plan, input, key);
      const spec = specOf(member, loneField, inspection);
      const earlier = issues.length;
      const output = outputOf(inputOf(given, loneField), spec, collector);
      if (issues.length > earlier) {
        isValid = false;
        partial ??= partBefore(key, plan, value);
        for (let at = earlier; at < issues.length; at++) {
          const issue = issues[at];
          if (issue) issues[at] = locateIssue(issue, pathTo(path, key));
        }
      } else {
        value[key] = output;
        if (partial) partial[key] = output;
      }
      continue;
    }

    related ??= relateMembers(plan, input, path, inspection);
    const outcome = related.outcomeOf(key);
    const own = verdicts && related.ownOf(key);
    if (own) verdicts.set(key, own);
    if (!outcome) continue;
    isValid &&= outcome.isValid;
    value[key] = outcome.value;
    if (outcome.issues.length) {
      partial ??= partBefore(key, plan, value);
      if (outcome.partial) partial[key] = outcome.partial;
      for (const issue of outcome.issues) issues.push(issue);
    } else if (partial) partial[key] = outcome.value;
  }
  const parts = verdicts && { plan, verdicts };
  return plan.valueKey
    ? { isValid, value: value[plan.valueKey], issues, partial: undefined, parts }
    : { isValid, value, issues, partial, parts };
}

export function inspectGroup(
  plan: GroupPlan,
  input: unknown,
  path: Path,
  inspection: Inspection,
): Outcome {
  if (!plan.schema) return inspectMembers(plan, input, path, inspection);
  const inspectOwnMembers = () => inspectMembers(plan, input, path, withParts(inspection));
  return inspectPiped(plan.schema, inspectOwnMembers, path, inspection);
}

/** What is wrong with the number of a list's rows. */
export function inspectCount(
  plan: ListPlan,
  rows: readonly unknown[],
  path: Path,
  { options }: Inspection,
): Outcome {
  // A post builds only some rows of a list that is too long.
  const counted = countRows(rows) > plan.max ? overlongList() : rows;
  return failed(evaluate(counted, plan.counting, options).issues, path);
}

function inspectList(plan: ListPlan, input: unknown, path: Path, inspection: Inspection): Outcome {
  const rows = input ?? (path.length ? [] : input);
  if (!isList(rows)) return refuseType(input, path, inspection);
  const count = inspectCount(plan, rows, path, inspection);
  if (countRows(rows) > MOST_ROWS) return count;

  const issues = [...count.issues];
  const outcomes: Outcome[] = [];
  const end = Math.min(rows.length, plan.max);
  for (let index = 0; index < end && issues.length <= inspection.mostIssues; index++) {
    const row = inspect(plan.rowSlot, rows[index], [...path, index], inspection);
    outcomes.push(row);
    for (const issue of row.issues) issues.push(issue);
  }
  return {
    isValid: !count.issues.length && outcomes.every(({ isValid }) => isValid),
    value: outcomes.map(({ value }) => value),
    issues,
    partial: issues.length ? outcomes.map(validPartOf) : undefined,
    parts: inspection.wantsParts ? toRowParts(plan, outcomes) : undefined,
  };
}

function inspectOwn(slot: Slot, input: unknown, path: Path, inspection: Inspection): Outcome {
  const { plan } = slot;
  if (plan['~passes']?.includes(input)) return { isValid: true, value: input, issues: [] };
  switch (plan['~kind']) {
    case 'field': {
      const spec = specOf(slot, plan, inspection);
      return toOutcome(evaluate(inputOf(input, plan), spec, inspection.options), path);
    }
    case 'group':
    case 'variant':
      return inspectGroup(groupFor(plan, input), input, path, inspection);
    case 'list':
      return inspectList(plan, input, path, inspection);
  }
}

/** Checks values against a declaration. Issues come in its order. */
export const inspect = (slot: Slot, input: unknown, path: Path, inspection: Inspection): Outcome =>
  withAnswer(inspectOwn(slot, input, path, inspection), path, inspection);

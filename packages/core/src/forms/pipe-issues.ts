// Gives the issues of a group's schema their places in the form.
import type { LocaleOptions } from '../support/messages.ts';
import { isPromise } from '../support/promises.ts';
import { isText } from '../support/values.ts';
import { failureToCheck } from '../validation/async-rules.ts';
import { createIssue } from '../validation/check.ts';
import type { Issue } from '../validation/result.ts';
import { harmlessTest, pathOf, type SchemaIssue } from '../validation/schema-issues.ts';
import { decoyOf } from '../validation/secrets.ts';
import { runPipe, type PipeResult } from './pipe.ts';
import { holdsSecret, type Pipe } from './plan.ts';
import { findPlace, validValuesOf, type Parts, type Place, type Verdict } from './verdict.ts';

/** What a schema has said of a group's valid members. */
export interface PipeRun {
  readonly pipe: Pipe;
  readonly members: Verdict & { readonly parts: Parts };
  readonly result: PipeResult;
  readonly wasAsync: boolean;
}

export interface PipeFindings {
  /** Its output, if it has passed. */
  readonly passed: { readonly value: unknown } | undefined;
  /** Their paths start at the group. */
  readonly issues: readonly Issue[];
  /** The first of those that were dropped, as their places have issues of their own. */
  readonly dropped?: string | undefined;
}

/** A shorter secret stands in a message by chance. */
const SHORTEST_SECRET = 4;

/** Decides which messages may be shown, as a schema may quote any member in any issue. */
function toSecretsTest({ pipe, members, wasAsync }: PipeRun) {
  const secrets: unknown[] = [];
  const decoy = validValuesOf(members.parts, ({ value }, plan) => {
    if (!plan || !holdsSecret(plan)) return value;
    secrets.push(value);
    return decoyOf(value);
  });
  let isHarmless: ReturnType<typeof harmlessTest> | undefined;
  const issuesOfDecoy = () => {
    // An async schema may call a server.
    const result = wasAsync ? undefined : runPipe(pipe, decoy, { mayWait: false });
    return result && !isPromise(result) && 'issues' in result ? (result.issues ?? []) : [];
  };
  const isQuotedIn = (message: string) => (secret: unknown) =>
    isText(secret) && secret.length >= SHORTEST_SECRET && message.includes(secret);
  return (issue: SchemaIssue, { plan }: Place) => {
    if (!secrets.length) return true;
    if (!(plan && holdsSecret(plan)) && !secrets.some(isQuotedIn(issue.message))) return true;
    isHarmless ??= harmlessTest(issuesOfDecoy(), secrets);
    return isHarmless(issue);
  };
}

const withName = (path: Issue['path'], message: string) =>
  path.length ? `${path.join('.')}: ${message}` : message;

/**
 * A schema also runs while some members are invalid, and then without them. What it says of such a
 * member, or of a group or a list around one, follows from that gap, and is dropped.
 */
export function judgePipe(run: PipeRun, options: LocaleOptions | undefined): PipeFindings {
  const { members, result } = run;
  const subject = { value: undefined, spec: {}, options };
  const ofWhole = (issue: Issue) => ({
    passed: undefined,
    issues: members.isValid ? [issue] : [],
    dropped: issue.message,
  });
  if ('error' in result)
    return ofWhole(createIssue(subject, failureToCheck(result.error, undefined).rule));
  if (!result.issues) return { passed: result, issues: [] };
  const general = createIssue(subject, { code: 'schema' });
  // A failure that names no issue is still one.
  if (!result.issues.length) return ofWhole(general);

  const mayShow = toSecretsTest(run);
  const issues: Issue[] = [];
  const taken = new Set<Verdict>();
  let dropped: string | undefined;
  const found: readonly SchemaIssue[] = result.issues;
  for (const issue of found) {
    const place = findPlace(members, pathOf(issue));
    const { verdict, plan, path, rest } = place;
    if (!verdict.isValid) {
      dropped ??= withName(path, general.message);
      continue;
    }
    const isField = plan?.['~kind'] === 'field';
    if (isField && taken.has(verdict) && plan.collect !== 'all') continue;
    taken.add(verdict);
    const reworded =
      issue['~isStock'] && !rest.length && plan?.['~wording']?.(verdict.value, options);
    if (reworded) {
      issues.push({ ...reworded, path });
      continue;
    }
    const message = mayShow(issue, place) ? issue.message : general.message;
    // A member that the form lacks has no field to say what the message is about.
    issues.push({ ...general, message: isField ? message : withName(rest, message), path });
  }
  return { passed: undefined, issues, dropped };
}

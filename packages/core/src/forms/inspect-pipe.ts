// A group's schema, in the inspection of an input.
import { isPromise } from '../support/promises.ts';
import { locate, type Inspection, type Outcome, type Path } from './outcome.ts';
import { judgePipe } from './pipe-issues.ts';
import { runPipe } from './pipe.ts';
import type { Pipe } from './plan.ts';
import { findPlace, inDeclaredOrder, validValuesOf } from './verdict.ts';

function runAtOnce(pipe: Pipe, value: unknown) {
  const result = runPipe(pipe, value, { mayWait: false });
  if (isPromise(result)) throw new TypeError('This schema is async: use validateFormAsync.');
  return { result, wasAsync: false };
}

/** `inspectMembers` gives the group's outcome without its schema, and with its parts. */
export function inspectPiped(
  pipe: Pipe,
  inspectMembers: () => Outcome,
  path: Path,
  { waiter, options, mostIssues }: Inspection,
): Outcome {
  const waitingBefore = waiter?.waitingPipes;
  const own = inspectMembers();
  const { parts } = own;
  const unjudged = { ...own, isValid: false, value: undefined };
  // A schema within it has yet to give its part of the input.
  const isWaiting = waiter?.waitingPipes !== waitingBefore;
  if (!parts || isWaiting || own.issues.length > mostIssues) return unjudged;

  const value = validValuesOf(parts);
  const answer = waiter ? waiter.resultOf(pipe, value, path) : runAtOnce(pipe, value);
  if (!answer) return unjudged;
  const members = { ...own, parts };
  const { passed, issues } = judgePipe({ pipe, members, ...answer }, options);
  if (passed && own.isValid) return { ...own, value: passed.value };
  if (!issues.length) return unjudged;

  const all = inDeclaredOrder([...own.issues, ...locate(issues, path)], members, path.length);
  const refused = new Set(
    all.map((issue) => findPlace(members, issue.path.slice(path.length)).verdict),
  );
  const partial = validValuesOf(parts, (each) => (refused.has(each) ? undefined : each.value));
  return { ...unjudged, issues: all, partial };
}

// What the inspection of an input goes by, and what it finds in each part.
import type { LocaleOptions } from '../support/messages.ts';
import type { Failure } from '../validation/async-rules.ts';
import type { Check } from '../validation/check.ts';
import type { Evaluation } from '../validation/evaluate.ts';
import type { Issue } from '../validation/result.ts';
import type { PipeRun } from './pipe-issues.ts';
import type { Pipe } from './plan.ts';
import type { Verdict } from './verdict.ts';

export type Path = Issue['path'];

export interface Outcome extends Verdict {
  /** Unlike `isValid`, they take async rules in. */
  readonly issues: readonly Issue[];
  /** The valid part, when there are issues. */
  readonly partial?: unknown;
  /** A field's. */
  readonly check?: Evaluation;
}

/** Answers for what is async, in an inspection that can wait. */
export interface Waiter {
  /** What a field's async rules say. It is asked only when they are due. */
  readonly failuresOf: (check: Check, path: Path) => readonly Failure[];
  /** What a group's schema says, once it has answered. */
  readonly resultOf: (
    pipe: Pipe,
    value: unknown,
    path: Path,
  ) => Pick<PipeRun, 'result' | 'wasAsync'> | undefined;
  /** How often `resultOf` has had no answer. */
  readonly waitingPipes: number;
}

export interface Inspection {
  readonly options: LocaleOptions | undefined;
  /** It looks no further once it has more issues than this. */
  readonly mostIssues: number;
  readonly wantsWarnings: boolean;
  /** A schema above may name anything in this part, so outcomes keep their `parts`. */
  readonly wantsParts?: boolean;
  readonly waiter?: Waiter | undefined;
}

export const withParts = (inspection: Inspection): Inspection =>
  inspection.wantsParts ? inspection : { ...inspection, wantsParts: true };

/** An issue about a part of an input, with its path from the top. */
export const locateIssue = ({ code, message, params, path: within }: Issue, path: Path): Issue => ({
  code,
  message,
  params,
  path: within.length ? [...path, ...within] : path,
});

export const locate = (issues: readonly Issue[], path: Path): Issue[] =>
  issues.map((issue) => locateIssue(issue, [...path]));

export const pathTo = (path: Path, key: string): Path => (path.length ? [...path, key] : [key]);

export const failed = (issues: readonly Issue[], path: Path): Outcome => ({
  isValid: false,
  value: undefined,
  issues: locate(issues, path),
});

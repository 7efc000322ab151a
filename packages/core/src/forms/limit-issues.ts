// What a result says of its limits, and how its issues are kept within them.
import type { RuleTraits } from '../rules/rule.ts';
import type { LocaleOptions } from '../support/messages.ts';
import { isList, isText } from '../support/values.ts';
import { createIssue } from '../validation/check.ts';
import type { Issue } from '../validation/result.ts';
import type { AllLimits } from './limits.ts';

const WORDS: Record<keyof AllLimits, RuleTraits> = {
  rows: { code: 'maxCount', message: 'Send fewer rows at a time' },
  fields: { code: 'maxCount', message: 'Send fewer values at a time' },
  text: { code: 'tooLarge', message: 'Send less text at a time' },
  issues: { code: 'checkFailed', message: 'Fix these errors, and the rest will be checked' },
  echoedText: { code: 'tooLarge', message: 'There is too much text to show all of it again' },
  asyncCalls: { code: 'checkFailed', message: 'This is too much to check. Send less at a time' },
};

/** The issue of an input that is past a limit. It is about the form as a whole. */
export function limitIssue(
  limit: keyof AllLimits,
  limits: AllLimits,
  options: LocaleOptions | undefined,
): Issue {
  const rule = { ...WORDS[limit], params: { limit, max: limits[limit] } };
  return createIssue({ value: undefined, spec: {}, options }, rule);
}

/** Nobody writes a longer message: it quotes the input. */
const LONGEST_MESSAGE = 2000;

const HALF_OF_A_PAIR = /[\ud800-\udbff]$/;

function shorten<T>(part: T): T | string {
  if (!isText(part) || part.length <= LONGEST_MESSAGE) return part;
  return `${part.slice(0, LONGEST_MESSAGE).replace(HALF_OF_A_PAIR, '')}…`;
}

const shortenIssue = ({ code, message, params, path }: Issue): Issue => ({
  code,
  message: shorten(message),
  params: Object.fromEntries(
    Object.entries(params).map(([name, param]) => [
      name,
      isList(param) ? param.map(shorten) : shorten(param),
    ]),
  ),
  path: path.map(shorten),
});

function lengthOf(part: unknown): number {
  if (isText(part)) return part.length;
  if (!isList(part)) return 0;
  let length = 0;
  for (const each of part) if (isText(each)) length += each.length;
  return length;
}

function sizeOf({ message, params, path }: Issue): number {
  let size = lengthOf(message) + lengthOf(path);
  for (const name in params) size += lengthOf(params[name]);
  return size;
}

/** The issues that fit the limits, which the first always does. If some are left out, a last one says so. */
export function fitIssues(
  issues: readonly Issue[],
  limits: AllLimits,
  options: LocaleOptions | undefined,
): readonly Issue[] {
  if (!issues.length) return issues;
  const kept: Issue[] = [];
  let room = limits.echoedText;
  for (let issue of issues) {
    if (kept.length === limits.issues) return [...kept, limitIssue('issues', limits, options)];
    let size = sizeOf(issue);
    if (size > LONGEST_MESSAGE) {
      issue = shortenIssue(issue);
      size = sizeOf(issue);
    }
    room -= size;
    if (room < 0 && kept.length) return [...kept, limitIssue('echoedText', limits, options)];
    kept.push(issue);
  }
  return kept;
}

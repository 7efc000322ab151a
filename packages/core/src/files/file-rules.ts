// What can be wrong with a field's files, and the English for it.
import type { Rule, RuleTraits } from '../rules/rule.ts';
import { formatSize, nameTypes } from '../support/file-words.ts';
import { english, formatList, formatNumber } from '../support/intl.ts';
import { isFile } from '../support/is-file.ts';
import type { AddedMessageParams } from '../support/message-params.ts';
import { isEmpty, isText } from '../support/values.ts';
import { createIssue, type Subject } from '../validation/check.ts';
import { composite } from '../validation/composite.ts';
import { isAccepted } from './accept.ts';
import { nameInMessage } from './file-name.ts';
import { isOverlong, partsOf, type Shape } from './file-value.ts';

/** What a file field takes. */
export interface FileLimits extends Shape {
  readonly accept: readonly string[];
  readonly maxSize: number | undefined;
  readonly min: number;
  readonly max: number;
}

const KINDS = { image: 'image', video: 'video', audio: 'audio', text: 'text' };

const countFiles = (count: number, locale: string) =>
  `${formatNumber(count, locale)} ${count === 1 ? 'file' : 'files'}`;

const ENGLISH = {
  fileType: ({ name, accept }, locale) =>
    `“${name}” is of the wrong type. Choose a file of type ${formatList(nameTypes(accept, KINDS), english(locale), 'disjunction')}`,
  fileSize: ({ name, max }, locale) =>
    `“${name}” is too large. Choose a file of at most ${formatSize(max, english(locale))}`,
  fileEmpty: ({ name }) => `“${name}” is empty. Choose another file`,
  fileNotSent: ({ name }) => `“${name}” was not sent. Choose it again`,
  fileFolder: ({ name }) => `“${name}” is a folder. Choose the files in it`,
  fileDuplicate: ({ name }) => `“${name}” has been added already`,
  fileExtra: ({ name, max }, locale) =>
    `“${name}” was not added. Choose at most ${countFiles(max, locale)}`,
  minFiles: ({ min }, locale) => `Choose at least ${countFiles(min, locale)}`,
  maxFiles: ({ max }, locale) => `Choose at most ${countFiles(max, locale)}`,
} satisfies {
  [Code in keyof AddedMessageParams]?: (params: AddedMessageParams[Code], locale: string) => string;
};

/** An issue that has yet to be worded. */
export const fault = <Code extends keyof typeof ENGLISH>(
  code: Code,
  params: AddedMessageParams[Code],
): RuleTraits => ({ code, params, message: ENGLISH[code] });

/** What is wrong with one file, whatever others there are. */
export function faultOfFile(file: File, { accept, maxSize }: FileLimits): RuleTraits | undefined {
  const name = nameInMessage(file.name);
  if (!isAccepted(file, accept)) return fault('fileType', { name, accept });
  if (!file.size) return fault('fileEmpty', { name });
  if (maxSize !== undefined && file.size > maxSize)
    return fault('fileSize', { name, size: file.size, max: maxSize });
  return undefined;
}

/** So that a post of thousands of files can't make as many issues. */
const MOST_NAMED = 10;

function faultsOf(value: unknown, limits: FileLimits): RuleTraits[] {
  const { min, max } = limits;
  const parts = partsOf(value);
  if (parts.length > max || isOverlong(value)) return [fault('maxFiles', { max })];
  const faults: RuleTraits[] = [];
  for (const part of parts) {
    const found = isText(part)
      ? fault('fileNotSent', { name: nameInMessage(part) })
      : isFile(part) && faultOfFile(part, limits);
    if (found && faults.push(found) === MOST_NAMED) break;
  }
  return !faults.length && parts.length < min ? [fault('minFiles', { min })] : faults;
}

/** The count, and each file's type and size. A stored file only counts. */
export const withinLimits = (limits: FileLimits): Rule<unknown> =>
  composite('file', {
    test: (value) => !faultsOf(value, limits).length,
    inspect: (subject) => ({
      issues: faultsOf(subject.value, limits).map((each) => createIssue(subject, each)),
      warnings: [],
    }),
  });

/** Its code is `notEmpty`, as any field's. But a file is chosen, and not filled in. */
function missingFile(subject: Subject) {
  const { spec, options } = subject;
  const isReworded =
    spec.messages?.notEmpty ?? (!options?.messages?.fileRequired && options?.messages?.notEmpty);
  const code = isReworded && !spec.messages?.fileRequired ? 'notEmpty' : 'fileRequired';
  return { ...createIssue(subject, { code, message: 'Choose a file' }), code: 'notEmpty' };
}

export const hasFile: Rule<unknown> = /* @__PURE__ */ composite('notEmpty', {
  test: (value) => !isEmpty(value),
  inspect: (subject) => ({
    issues: isEmpty(subject.value) ? [missingFile(subject)] : [],
    warnings: [],
  }),
});

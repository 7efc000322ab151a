import type { StandardSchemaV1 } from '@standard-schema/spec';
import type { ChoiceSpec } from '../fields/choosing.ts';
import type { FieldInternals, WithInternals } from '../fields/field-internals.ts';
import { isPresenceRule } from '../rules/presence.ts';
import { checkCount } from '../support/check-option.ts';
import { isFile } from '../support/is-file.ts';
import { isText, toList, type OneOrMany } from '../support/values.ts';
import type { AnySpec, Strategy } from '../validation/spec.ts';
import { standardProps } from '../validation/standard-schema.ts';
import { readAccept } from './accept.ts';
import { hasFile, withinLimits, type FileLimits } from './file-rules.ts';
import { transienceFor } from './file-transience.ts';
import {
  isStored,
  MOST_FILES,
  partsOf,
  postingFor,
  toKept,
  toValue,
  type KeptFile,
  type StoredFile,
} from './file-value.ts';

/** What a file field holds while it is edited. */
export type FileInput<
  Multiple extends boolean = false,
  Stored extends boolean = false,
> = Multiple extends true
  ? (true extends Stored ? File | StoredFile : File)[]
  : File | (true extends Stored ? StoredFile : never) | null;

/** The valid value of a file field that is not empty. */
export type FileValue<
  Multiple extends boolean = false,
  Stored extends boolean = false,
> = Multiple extends true
  ? (true extends Stored ? File | KeptFile : File)[]
  : File | (true extends Stored ? KeptFile : never);

/** The options of `file`. */
export interface FileOptions<
  Multiple extends boolean = boolean,
  Stored extends boolean = boolean,
  Presence extends Strategy = Strategy,
> extends Omit<ChoiceSpec<FileValue<NoInfer<Multiple>, NoInfer<Stored>>>, 'sensitive'> {
  /** Extensions and media types, as in `'image/*,.pdf'`. They are checked against what the client claims. */
  accept?: OneOrMany<string> | undefined;
  /** Of each file, in bytes. */
  maxSize?: number | undefined;
  /** Makes the value an array. */
  multiple?: Multiple | undefined;
  /** The fewest files, with `multiple`. An optional field may still have none. */
  min?: number | undefined;
  /** The most files, with `multiple`. */
  max?: number | undefined;
  /** The field may also hold files that the record already has. One that is kept is `{ id }` in the valid value. */
  stored?: Stored | undefined;
  /** `'required'` by default. With `'optional'`, no file is valid as `undefined`, or with `multiple` as `[]`. */
  strategy?: Presence | undefined;
  initialValue?: FileInput<NoInfer<Multiple>, NoInfer<Stored>> | undefined;
}

/** The declaration of a file field. It is a spec, and a Standard Schema. */
export interface FileDeclaration<Input = File | null, Output = File> extends StandardSchemaV1<
  Input,
  Output
> {
  readonly '~kind': 'field';
  readonly initialValue: Input;
}

interface FileInternals extends FieldInternals {
  readonly limits: FileLimits;
}

const isFileInternals = (internals?: FieldInternals): internals is FileInternals =>
  !!internals && 'limits' in internals;

/** What a file field takes, for a control that can show no other. */
export function fileLimitsOf({ '~field': internals }: WithInternals): FileLimits {
  if (isFileInternals(internals)) return internals.limits;
  throw new TypeError('This component needs a field that is declared by file.');
}

function readLimits(options: FileOptions): FileLimits {
  const { maxSize, multiple = false, stored = false, min = 1, max = MOST_FILES } = options;
  if (!multiple && (options.min ?? options.max) !== undefined)
    throw new TypeError('The min and max of file count files, and need multiple. Or use maxSize.');
  if (maxSize !== undefined) checkCount('maxSize', maxSize, 1);
  checkCount('min', min);
  checkCount('max', max, Math.max(min, 1));
  const accept = readAccept(options.accept);
  return { accept, maxSize, multiple, stored, min, max: multiple ? Math.min(max, MOST_FILES) : 1 };
}

function describeInput({ multiple, stored }: FileLimits) {
  const files = multiple ? 'an array of Files' : 'a File';
  return stored
    ? `${files}, or what the record has as { id, name, url }`
    : `${files}, or declare it with stored: true`;
}

/** Declares an upload, whose value is a `File`, or with `multiple` an array of them. */
export function file<
  Multiple extends boolean = false,
  Stored extends boolean = false,
  Presence extends Strategy = 'required',
>(
  options?: FileOptions<Multiple, Stored, Presence>,
): NoInfer<
  FileDeclaration<
    FileInput<Multiple, Stored>,
    | FileValue<Multiple, Stored>
    | (Presence extends 'optional' ? (Multiple extends true ? never : undefined) : never)
  >
>;
export function file(options: FileOptions = {}): FileDeclaration<unknown, unknown> {
  const limits = readLimits(options);
  const isHeld = (part: unknown) => isFile(part) || (limits.stored && isStored(part));
  const format = (input: unknown) => toValue(input, limits);
  const rules = toList(options.rules);
  const presence = rules.filter(isPresenceRule);
  const internals: FileInternals = {
    limits,
    posting: postingFor(limits),
    transience: transienceFor(limits),
    normalize: (value) => toKept(format(value)),
    fixFor: (value) => (partsOf(value).every(isHeld) ? undefined : describeInput(limits)),
  };
  const spec = {
    ...options,
    '~kind': 'field',
    '~field': internals,
    // All that a post can say of a stored file, so that both sides have the same value.
    '~output': toKept,
    initialValue: format(options.initialValue),
    emptyValue: limits.multiple ? [] : undefined,
    // A text is a file's name that was posted without the file, which has an issue of its own.
    accepts: (value: unknown) =>
      partsOf(format(value)).every((part) => isHeld(part) || isText(part)),
    formatters: format,
    // So that no rule of the caller's sees what is no file.
    collect: 'first',
    rules: [
      ...(presence.length ? presence : [hasFile]),
      withinLimits(limits),
      ...rules.filter((rule) => !isPresenceRule(rule)),
    ],
  } as const satisfies AnySpec & WithInternals & { '~kind': 'field' };
  return { ...spec, '~standard': standardProps(spec) };
}

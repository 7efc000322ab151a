// Which of the files that a person offers are taken into a field.
import type { WithInternals } from '../fields/field-internals.ts';
import type { RuleTraits } from '../rules/rule.ts';
import type { LocaleOptions } from '../support/messages.ts';
import { createIssue } from '../validation/check.ts';
import { evaluate } from '../validation/evaluate.ts';
import { prepare } from '../validation/prepare.ts';
import type { AnySpec } from '../validation/spec.ts';
import { nameInMessage } from './file-name.ts';
import { fault, faultOfFile } from './file-rules.ts';
import { filesOf, storedOf, toValue } from './file-value.ts';
import { fileLimitsOf } from './file.ts';

/** What has been chosen, dropped or pasted. */
export interface FileOffer {
  readonly files: readonly File[];
  /** The names of the folders among it. */
  readonly folders?: readonly string[];
}

export interface Admission {
  /** The field's next input. */
  readonly input: unknown;
  readonly added: readonly File[];
  /** Why each of the others was not taken. */
  readonly refusals: readonly string[];
}

/** The same file is another object each time that it is chosen. */
const identityOf = ({ name, size, type, lastModified }: File) =>
  [name, size, type, lastModified].join('/');

/** Adds the files that fit to `current`, or puts the first in its place. What is refused changes nothing. */
export function admitFiles(
  { files, folders = [] }: FileOffer,
  current: unknown,
  spec: AnySpec & WithInternals,
  options: LocaleOptions | undefined,
): Admission {
  const limits = fileLimitsOf(spec);
  const { multiple, max } = limits;
  const word = (traits: RuleTraits) =>
    createIssue({ value: current, spec, options }, traits).message;
  const errorOf = (input: unknown) => evaluate(input, prepare(spec), options).issues[0]?.message;
  const held = [...storedOf(current), ...filesOf(current)];
  const staying = multiple ? held : [];
  const known = new Set(filesOf(staying).map(identityOf));
  const added: File[] = [];
  // The caller's own rules can cost a file only where another would take its place.
  const isAtStake = !multiple && held.length > 0 && !errorOf(current);

  function refusalOf(file: File): string | undefined {
    const name = nameInMessage(file.name);
    const own = faultOfFile(file, limits);
    if (own) return word(own);
    if (known.has(identityOf(file))) return word(fault('fileDuplicate', { name }));
    if (staying.length + added.length >= max) return word(fault('fileExtra', { name, max }));
    return isAtStake ? errorOf(file) : undefined;
  }

  const refusals = folders.map((name) => word(fault('fileFolder', { name: nameInMessage(name) })));
  for (const file of files) {
    const refusal = refusalOf(file);
    if (refusal) refusals.push(refusal);
    else {
      added.push(file);
      known.add(identityOf(file));
    }
  }
  const input = added.length ? toValue([...staying, ...added], limits) : current;
  return { input, added, refusals };
}

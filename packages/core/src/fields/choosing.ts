// What every declaration of a choice shares.
import type { StandardSchemaV1 } from '@standard-schema/spec';
import { defineRule, type Rule } from '../rules/rule.ts';
import { isList, isText } from '../support/values.ts';
import type { AnySpec } from '../validation/spec.ts';
import { standardProps } from '../validation/standard-schema.ts';
import type { ChoiceInternals, Choices, FieldInternals } from './field-internals.ts';
import type { FieldSpec } from './field.ts';
import type { Posting, Size } from './posting.ts';

/** The members of a spec that a choice takes. */
export type ChoiceSpec<Value> = Pick<
  FieldSpec<Value>,
  | 'name'
  | 'rules'
  | 'asyncRules'
  | 'asyncDeps'
  | 'debounceMs'
  | 'messages'
  | 'showErrors'
  | 'sensitive'
>;

/** The declaration of a choice. It is a spec, and a Standard Schema. */
export interface ChoiceField<Item, Input, Output = Input>
  extends StandardSchemaV1<Input, Output>, Pick<FieldSpec<Input>, 'name' | 'accepts'> {
  readonly '~kind': 'field';
  /** Private to Fieldwright's packages. */
  readonly '~field': ChoiceInternals<Item>;
  readonly initialValue: Input;
}

export const NOT_CHOSEN = 'Choose one of the options';

/** It lists no values, since there may be thousands, and they are on the page. */
export const offered = (test: (value: unknown) => boolean): Rule<unknown> =>
  defineRule('oneOf', test, { message: NOT_CHOSEN, params: { values: [] } });

/** A value may hold this many ids beyond the items. With more, it is refused unread. */
const MOST_UNKNOWN_IDS = 10_000;

const isRecord = (value: unknown): value is object =>
  Object.prototype.toString.call(value) === '[object Object]';

/** The elements of an array, or the keys of a record. */
function partsOf(value: unknown): readonly unknown[] {
  if (isList(value)) return value;
  return isRecord(value) ? Object.keys(value) : [];
}

export const hasTooManyIds = (value: unknown, items: readonly unknown[] = []): boolean =>
  partsOf(value).length > items.length + MOST_UNKNOWN_IDS;

/** `least` is the number of ids that the value will have whatever is chosen. */
function sizeOfIds(value: unknown, items: readonly unknown[] | undefined, least: number): Size {
  // An array's length is had for nothing, and a record's is not.
  if (isList(value) && hasTooManyIds(value, items)) return { parts: 1, text: 0 };
  const ids = partsOf(value);
  const text = ids.reduce<number>((sum, id) => sum + (isText(id) ? id.length : 0), 0);
  return { parts: Math.max(ids.length, least), text };
}

/** Only ids that are among the items go back to the page, unless the person may add their own. */
function knownIds({ kind, items, columns, find, entryRule }: Choices, ids: string[]): string[] {
  const known = ids.map((id, index) => {
    const among = entryRule ? undefined : (columns?.[index] ?? items);
    return !among || find(among, id) !== undefined ? id : '';
  });
  return kind === 'many' ? known.filter(Boolean) : known;
}

type AnyChoiceSpec = AnySpec & { initialValue: unknown; saveUnselected?: boolean | undefined };

/** The caller says what `Value` is: the type that the spec's steps let through. */
export function toChoiceField<Item, Value>(
  spec: AnyChoiceSpec,
  choices: Choices<Item>,
  values: ChoiceValues,
): ChoiceField<Item, Value>;
export function toChoiceField(
  spec: AnyChoiceSpec,
  choices: Choices,
  { read, write, normalize, fixFor }: ChoiceValues,
): ChoiceField<unknown, unknown> {
  const { items } = choices;
  const posting: Posting = {
    read,
    write,
    echo: (value) => knownIds(choices, write(value)),
    sizeOf: (value) => sizeOfIds(value, items, spec.saveUnselected ? (items?.length ?? 0) : 0),
  };
  const resolved = {
    accepts: () => true,
    ...spec,
    '~kind': 'field' as const,
    '~field': { posting, choices, normalize, fixFor },
  };
  return { ...resolved, '~standard': standardProps(resolved) };
}

/** The record of some chosen ids, in the order of the items. */
export function toRecord(
  ids: readonly string[],
  chosen: ReadonlySet<unknown>,
  { saveUnselected }: { saveUnselected?: boolean | undefined },
): Record<string, boolean> {
  const saved = saveUnselected ? ids : ids.filter((id) => chosen.has(id));
  return Object.fromEntries(saved.map((id) => [id, chosen.has(id)]));
}

/** The ids that a record has as `true`. It gives nothing for what is no record of booleans. */
export function idsInRecord(value: unknown): string[] | undefined {
  if (!isRecord(value)) return undefined;
  const entries = Object.entries(value);
  return entries.every(([, is]) => typeof is === 'boolean')
    ? entries.flatMap(([id, is]) => (is ? [id] : []))
    : undefined;
}

/** How a kind of choice goes between its value and ids. */
interface ChoiceValues extends Posting, Pick<FieldInternals, 'fixFor'> {
  /** One spelling for each value. What is not offered stays as it is. */
  readonly normalize: (value: unknown) => unknown;
}

/** What `choice` needs of one list of items, or of columns. */
export interface Chooser extends ChoiceValues {
  readonly isOffered: (value: unknown) => boolean;
  readonly choices: Choices;
}

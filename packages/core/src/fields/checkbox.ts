import type { StandardSchemaV1 } from '@standard-schema/spec';
import { isTrue } from '../rules/presence.ts';
import { isBoolean, toList } from '../support/values.ts';
import { standardProps } from '../validation/standard-schema.ts';
import type { FieldInternals } from './field-internals.ts';
import type { FieldSpec } from './field.ts';
import type { Posting } from './posting.ts';

/** The options of `checkbox`. */
export interface CheckboxOptions extends Pick<
  FieldSpec<boolean>,
  | 'name'
  | 'initialValue'
  | 'rules'
  | 'asyncRules'
  | 'asyncDeps'
  | 'debounceMs'
  | 'messages'
  | 'showErrors'
  | 'sensitive'
> {
  /** It must be ticked, as terms must be accepted. A rule with the code `isTrue` does the same. */
  required?: boolean | undefined;
}

/** The declaration of a checkbox. It is a spec, and a Standard Schema. */
export interface CheckboxField
  extends FieldSpec<boolean, boolean>, StandardSchemaV1<boolean, boolean> {
  readonly '~kind': 'field';
  /** Private to Fieldwright's packages. */
  readonly '~field': FieldInternals;
  readonly initialValue: boolean;
}

/** A box that is not ticked posts nothing. A script or a hidden input may say so in words. */
const NOT_TICKED: readonly unknown[] = ['false', 'off', '0', ''];

const POSTING: Posting = {
  read: (entries) =>
    entries.find((entry) => typeof entry !== 'string') ??
    entries.some((entry) => !NOT_TICKED.includes(entry)),
  write: (value) => (value === true ? ['on'] : []),
};

const fixFor = (value: unknown) => (isBoolean(value) ? undefined : 'true or false');

/** A boolean field. Left out of a post or an object, it is `false`. */
export function checkbox(options: CheckboxOptions = {}): CheckboxField {
  const { required, initialValue = false, ...spec } = options;
  const own = toList(spec.rules);
  const hasOwnRule = own.some((rule) => rule?.code === 'isTrue' && !rule.isWarning);
  const resolved = {
    ...spec,
    '~kind': 'field',
    '~field': { posting: POSTING, fixFor },
    initialValue,
    traits: { type: 'checkbox' },
    accepts: isTrue.accepts,
    strategy: required || hasOwnRule ? 'required' : 'optional',
    emptyValue: false,
    rules: required && !hasOwnRule ? [isTrue, ...own] : own,
  } as const;
  return { ...resolved, '~standard': standardProps(resolved) };
}

import type { StandardSchemaV1 } from '@standard-schema/spec';
import { isPresenceRule } from '../rules/presence.ts';
import { defineRule, delegate, type AsyncRule } from '../rules/rule.ts';
import type { LocaleOptions } from '../support/messages.ts';
import { once } from '../support/once.ts';
import { isEmpty, isText, overlongList, toList } from '../support/values.ts';
import { isRuns, tidyRuns, toText, type Run } from '../text/runs.ts';
import { composite } from '../validation/composite.ts';
import { evaluate, TOO_LARGE } from '../validation/evaluate.ts';
import { prepare } from '../validation/prepare.ts';
import { DEFAULT_MAX_TEXT_SIZE, type Strategy } from '../validation/spec.ts';
import { standardProps } from '../validation/standard-schema.ts';
import type { ChoiceSpec } from './choosing.ts';
import { field, type FieldOptions } from './field-of-type.ts';
import type { Posting } from './posting.ts';
import { isJsonTooLarge, sizeOfRuns } from './rich-text-size.ts';

/** The options of `richText`. Its rules and its limit are about the plain text. */
export interface RichTextOptions
  extends ChoiceSpec<string>, Pick<FieldOptions, 'limit' | 'maxTextSize'> {
  /** `'required'` by default. With `'optional'`, blank text is valid as `[]`. */
  strategy?: Strategy | undefined;
  initialValue?: readonly Run[] | undefined;
}

/** The declaration of rich text. It is a spec, and a Standard Schema. */
export interface RichTextField extends StandardSchemaV1<readonly Run[], readonly Run[]> {
  readonly '~kind': 'field';
  readonly initialValue: readonly Run[];
}

/** A form posts runs as JSON. What is not that stays as it came, to be an issue. */
function readRuns(entries: readonly unknown[], maxTextSize: number): unknown {
  const [entry = ''] = entries;
  if (entries.length > 1 || !isText(entry)) return entries;
  if (isJsonTooLarge(entry, maxTextSize)) return overlongList();
  try {
    const parsed: unknown = entry ? JSON.parse(entry) : [];
    // Nothing else is kept, since it could take many times the memory of its text.
    if (!isRuns(parsed)) return entry;
    return parsed.map(({ text, bold, italic, underline }) => ({
      text,
      ...(bold === true && { bold }),
      ...(italic === true && { italic }),
      ...(underline === true && { underline }),
    }));
  } catch {
    return entry;
  }
}

const writeRuns = (value: unknown) => [
  isRuns(value) && value.length ? JSON.stringify(tidyRuns(value)) : '',
];

/** Declares text with bold, italic and underline, whose value is a list of runs. */
export function richText(options: RichTextOptions = {}): RichTextField {
  const { initialValue = [], asyncRules, ...rest } = options;
  const { maxTextSize = DEFAULT_MAX_TEXT_SIZE } = options;
  const isTooLarge = (value: unknown) => sizeOfRuns(value, maxTextSize).isTooLarge;
  const accepts = (value: unknown) => isTooLarge(value) || isRuns(value);
  const posting: Posting = {
    read: (entries) => readRuns(entries, maxTextSize),
    write: writeRuns,
    echo: (value) => (isTooLarge(value) ? [] : writeRuns(value)),
    sizeOf: (value) => sizeOfRuns(value, maxTextSize),
  };
  const plain = field({ ...rest, strategy: 'required' });
  const preparedPlain = once(() => prepare(plain));
  const inspect = (runs: unknown, language?: LocaleOptions) =>
    // No other value gets past `accepts` and the rule of size.
    evaluate(toText(runs as Run[]), preparedPlain(), language);
  const spec = {
    ...rest,
    '~kind': 'field',
    '~field': {
      posting,
      normalize: (value: unknown) =>
        !isTooLarge(value) && isRuns(value) ? tidyRuns(value) : value,
      fixFor: (value: unknown) =>
        accepts(value) ? undefined : "an array of runs, such as [{ text: 'Hello' }]",
    },
    limit: plain.limit,
    initialValue,
    emptyValue: [],
    accepts,
    formatters(runs: readonly Run[]) {
      if (isTooLarge(runs)) return runs;
      return isEmpty(toText(runs)) ? [] : tidyRuns(runs);
    },
    // So that no other rule sees what is too large. The plain text has its own `collect`.
    collect: 'first',
    rules: [
      ...toList(rest.rules).filter(isPresenceRule),
      defineRule(TOO_LARGE.code, (runs) => !isTooLarge(runs), { message: TOO_LARGE.message }),
      composite('text', {
        test: (runs) => !inspect(runs).issues.length,
        inspect: ({ value, options: language }) => inspect(value, language),
      }),
    ],
    asyncRules: toList(asyncRules).map((rule) => {
      const onRuns: AsyncRule<Run[]> = (runs, context) => rule(toText(runs), context);
      return delegate(rule, onRuns);
    }),
  } as const;
  return { ...spec, '~standard': standardProps(spec) };
}

// What is particular to zod, ArkType and Valibot. Any other library is taken as the standards describe it.
import type { TextUnit } from '../support/message-params.ts';
import { isText, propertyOf, toList } from '../support/values.ts';
import type { SchemaIssue } from '../validation/schema-issues.ts';
import type { JsonSchema } from './json-schema.ts';

/** Gives a message that a schema's author has written. It is asked late, as it may follow the app's language. */
export type OwnMessage = () => unknown;

export interface Library {
  /** Has its converter write what it can, where it would throw. It adds the messages that it comes across to `messages`. */
  readonly optionsFor?: (messages: OwnMessage[]) => Record<string, unknown>;
  /** Tells the library's own English, which is written for programmers. */
  readonly isStock?: (issue: SchemaIssue) => boolean;
  /** Tells a description that is for people. */
  readonly isHint?: (description: string) => boolean;
  /** What its lengths count. */
  readonly unit: TextUnit;
}

const FILE = { type: 'string', format: 'binary' };

const NEVER = { not: {} };

const at = (value: unknown, ...keys: string[]) => keys.reduce(propertyOf, value);

const isFileClass = (value: unknown) => at(value, 'name') === 'File';

const LIMITS = new Map<unknown, 'most' | 'type'>([
  ['max_size', 'most'],
  ['max_length', 'most'],
  ['mime_type', 'type'],
]);

const needsNoIssue = (message: unknown): message is OwnMessage =>
  typeof message === 'function' && !message.length;

/** Keeps a check's message, if it needs no issue to be worded. It gives the keyword that leads there. */
function noteMessage(json: JsonSchema, check: unknown, message: unknown, messages: OwnMessage[]) {
  if (!isText(message) && !needsNoIssue(message)) return {};
  const index = messages.push(isText(message) ? () => message : message) - 1;
  const limit = LIMITS.get(check);
  return limit ? { 'x-messages': { ...json['x-messages'], [limit]: index } } : {};
}

const ZOD_ENGLISH =
  /^(Invalid (input|option|string|number): |Too (small|big): expected |Invalid (input|email address|URL|ISO date)$)/;

const zod: Library = {
  optionsFor: (messages) => ({
    unrepresentable: 'any',
    override({ zodSchema, jsonSchema }: { zodSchema: unknown; jsonSchema: JsonSchema }) {
      const own = at(zodSchema, '_zod', 'def');
      if (at(own, 'type') === 'undefined') Object.assign(jsonSchema, NEVER);
      if (isFileClass(at(zodSchema, '_zod', 'bag', 'Class'))) Object.assign(jsonSchema, FILE);
      const checks = toList(at(own, 'checks')).map((check) => at(check, '_zod', 'def'));
      for (const each of [own, ...checks]) {
        const noted = noteMessage(jsonSchema, at(each, 'check'), at(each, 'error'), messages);
        Object.assign(jsonSchema, noted);
      }
    },
  }),
  isStock: ({ message }) => ZOD_ENGLISH.test(message),
  unit: 'codePoint',
};

const arktype: Library = {
  optionsFor: () => ({
    fallback: ({ base, proto }: { base?: JsonSchema; proto?: unknown }) =>
      isFileClass(proto) ? FILE : base,
  }),
  isStock: (issue) =>
    issue.code !== 'predicate' &&
    /\bmust\b/.test(issue.message) &&
    !['meta', 'valueMeta'].some((key) =>
      ['message', 'problem', 'expected'].some((part) => at(issue, key, part)),
    ),
  // Its descriptions are made to end the sentence "It must be …", as "a UUID" does.
  isHint: (description) => !/^\p{Ll}/u.test(description),
  unit: 'utf16',
};

const valibot: Library = {
  optionsFor: (messages) => ({
    errorMode: 'ignore',
    overrideSchema({ valibotSchema }: { valibotSchema: unknown }) {
      const type = at(valibotSchema, 'type');
      if (type === 'file' || isFileClass(at(valibotSchema, 'class'))) return FILE;
      return type === 'undefined' ? NEVER : undefined;
    },
    overrideAction({
      valibotAction,
      jsonSchema,
    }: {
      valibotAction: unknown;
      jsonSchema: JsonSchema;
    }) {
      const [type, bound, message] = ['type', 'requirement', 'message'].map((key) =>
        at(valibotAction, key),
      );
      return {
        ...jsonSchema,
        ...(type === 'max_size' && { maxLength: bound }),
        ...(type === 'mime_type' && { contentMediaType: toList(bound).join() }),
        ...noteMessage(jsonSchema, type, message, messages),
      };
    },
  }),
  isStock: ({ message }) => /^Invalid [\w -]+: (Expected|Received) /.test(message),
  unit: 'utf16',
};

const LIBRARIES = new Map(Object.entries({ zod, arktype, valibot }));

export const libraryOf = (vendor: string): Library =>
  LIBRARIES.get(vendor) ?? { unit: 'codePoint' };

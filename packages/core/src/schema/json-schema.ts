// Reads a JSON Schema as a list of plain alternatives, whichever way a library has spelt it.
import { isObject, propertyOf, toList } from '../support/values.ts';

/** The keywords that a form is derived from. */
export interface JsonSchema {
  readonly $ref?: string;
  readonly allOf?: readonly JsonSchema[];
  readonly anyOf?: readonly JsonSchema[];
  readonly oneOf?: readonly JsonSchema[];
  readonly not?: JsonSchema;
  readonly type?: string | readonly string[];
  readonly const?: unknown;
  readonly enum?: readonly unknown[];
  readonly title?: string;
  readonly description?: string;
  readonly default?: unknown;
  readonly writeOnly?: boolean;
  readonly format?: string;
  readonly pattern?: string;
  readonly contentMediaType?: string;
  readonly minLength?: number;
  readonly maxLength?: number;
  readonly minimum?: number;
  readonly maximum?: number;
  readonly exclusiveMinimum?: number;
  readonly exclusiveMaximum?: number;
  readonly multipleOf?: number;
  readonly properties?: Readonly<Record<string, JsonSchema>>;
  readonly additionalProperties?: JsonSchema | boolean;
  readonly required?: readonly string[];
  readonly items?: JsonSchema | boolean;
  readonly prefixItems?: readonly JsonSchema[];
  readonly minItems?: number;
  readonly maxItems?: number;
  /** Ours: for a limit that a field enforces itself, the place of the schema's own message among those of the conversion. */
  readonly 'x-messages'?: Readonly<Partial<Record<'most' | 'type', number>>>;
}

/** One alternative, which has one type and no reference. */
export interface Option extends JsonSchema {
  /** The references that were followed to come here. */
  readonly trail: readonly string[];
  readonly isRecursive?: boolean;
}

/** All that a schema allows in one place. */
export interface Allowed {
  readonly title: string | undefined;
  readonly description: string | undefined;
  readonly default: unknown;
  /** Without `null`, and without `''` where there are others. */
  readonly options: readonly Option[];
  readonly takesNull: boolean;
  /** `''` is an alternative of its own. */
  readonly takesEmptyText: boolean;
}

function lookUp(root: JsonSchema, reference: string): JsonSchema {
  const [start, ...keys] = reference.split('/');
  const unescaped = keys.map((key) => key.replaceAll('~1', '/').replaceAll('~0', '~'));
  const found = start === '#' ? unescaped.reduce<unknown>(propertyOf, root) : undefined;
  return isObject(found) ? found : {};
}

/** What must hold as well. The keywords of the second win. */
function join(a: Option, b: Option): Option {
  const joined = { ...a, ...b, trail: [...a.trail, ...b.trail] };
  if (!a.properties || !b.properties) return joined;
  const properties = { ...a.properties };
  for (const [key, member] of Object.entries(b.properties)) {
    const other = Object.hasOwn(properties, key) ? properties[key] : undefined;
    properties[key] = other ? { allOf: [other, member] } : member;
  }
  return { ...joined, properties, required: [...(a.required ?? []), ...(b.required ?? [])] };
}

function toOptions(json: JsonSchema, root: JsonSchema, trail: readonly string[]): Option[] {
  const { $ref, allOf = [], anyOf, oneOf, enum: values, type, title, ...own } = json;
  if ($ref !== undefined && trail.includes($ref)) return [{ trail, isRecursive: true }];
  const expand = (all: readonly JsonSchema[]) =>
    all.flatMap((each) => toOptions(each, root, trail));
  const factors = [
    $ref === undefined ? undefined : toOptions(lookUp(root, $ref), root, [...trail, $ref]),
    ...allOf.map((each) => expand([each])),
    anyOf && expand(anyOf),
    oneOf && expand(oneOf),
    values?.map((value) => ({ const: value, trail })),
    type === undefined ? undefined : toList(type).map((each) => ({ type: each, trail })),
    // Only a constant has a title of its own. Any other is that of the whole.
    [{ ...own, ...('const' in own && title !== undefined && { title }), trail }],
  ];
  return factors
    .filter((options) => !!options)
    .reduce((all, options) => all.flatMap((a) => options.map((b) => join(a, b))));
}

/** The outermost that gives one, looking through references and through a wrapper such as `nullable`. */
function findTitle(
  json: JsonSchema,
  root: JsonSchema,
  trail: readonly string[],
): string | undefined {
  const { title, $ref, allOf = [], anyOf = [], oneOf = [] } = json;
  if (title !== undefined) return title;
  if ($ref !== undefined)
    return trail.includes($ref) ? undefined : findTitle(lookUp(root, $ref), root, [...trail, $ref]);
  const [inner, ...others] = [...allOf, ...anyOf, ...oneOf].filter((each) => !isEmptyOption(each));
  return inner && !others.length ? findTitle(inner, root, trail) : undefined;
}

const isNull = (option: JsonSchema) => option.type === 'null' || option.const === null;

/** How the converters write `never`, and how we have them write `undefined`. */
const isNever = ({ not }: JsonSchema) => !!not && !Object.keys(not).length;

const isEmptyOption = (option: JsonSchema) =>
  isNull(option) || isNever(option) || option.const === '';

/** What all alternatives agree on. */
function sharedBy<Key extends keyof Option>(options: readonly Option[], key: Key) {
  const value = options[0]?.[key];
  return options.every((option) => option[key] === value) ? value : undefined;
}

export function readAllowed(json: JsonSchema, root: JsonSchema, trail: readonly string[]): Allowed {
  const all = toOptions(json, root, trail);
  const filled = all.filter((option) => !isEmptyOption(option));
  const takesEmptyText = all.some((option) => option.const === '');
  const options = filled.length || !takesEmptyText ? filled : [{ type: 'string', trail }];
  return {
    options,
    takesNull: all.some(isNull),
    takesEmptyText,
    title: findTitle(json, root, trail),
    description: sharedBy(options, 'description'),
    default: sharedBy(options, 'default'),
  };
}

export const isConstant = (option: Option): boolean => 'const' in option;

export const typeOf = (option: Option): unknown =>
  isConstant(option) ? typeof option.const : option.type;

import type { StandardJSONSchemaV1, StandardSchemaV1 } from '@standard-schema/spec';
import type { Declaration, PipeOptions } from '../forms/declaration.ts';
import { toGroup } from '../forms/group.ts';
import { andThen, toPipe } from '../forms/pipe.ts';
import { planOf, type Pipe } from '../forms/plan.ts';
import { propertyOf } from '../support/values.ts';
import { convert } from './convert.ts';
import { deriveGroup, deriveVariant } from './derive-objects.ts';
import { derive } from './derive.ts';
import type { FromSchema, SchemaPath } from './derived-types.ts';
import { readAllowed } from './json-schema.ts';
import type { Derived, Place, Walk } from './place.ts';
import { markStock } from './wording.ts';

type Schema = StandardSchemaV1 & StandardJSONSchemaV1;

/** The options of `fromSchema`. */
export interface FromSchemaOptions<
  Fields = Readonly<Record<string, Declaration>>,
> extends PipeOptions {
  /** Your own declarations in place of derived ones, by dotted path. `*` stands for a list's row, as in `lines.*.price`. */
  fields?: Fields | undefined;
}

/** A path that the schema lacks is an error on its own line. */
type Checked<Fields, Path> = {
  readonly [Key in keyof Fields]: Key extends Path ? Fields[Key] : never;
};

function checkSchema(schema: unknown) {
  const standard = propertyOf(schema, '~standard');
  if (!propertyOf(standard, 'validate') || propertyOf(schema, '~kind'))
    throw new TypeError('Call fromSchema with a schema, as in fromSchema(z.object({ … })).');
  if (!propertyOf(standard, 'jsonSchema'))
    throw new TypeError(
      'fromSchema needs a schema that gives its JSON Schema, as those of zod 4.2 and ArkType do. Wrap one of Valibot in toStandardJsonSchema, from @valibot/to-json-schema.',
    );
}

function deriveRoot(place: Place, walk: Walk, pipe: Pipe): Derived | undefined {
  const [first, ...others] = place.options;
  if (others.length) return deriveVariant(place, walk, pipe);
  if (!first?.properties) return undefined;
  const derived = deriveGroup(place, first, walk);
  const plan = planOf(derived.declaration);
  return plan['~kind'] === 'group'
    ? {
        ...derived,
        declaration: toGroup({ ...plan, schema: pipe, isAsync: plan.isAsync || pipe.isAsync }),
      }
    : undefined;
}

/**
 * Declares a form from an object or a discriminated union of zod, ArkType or any other library that gives a
 * Standard JSON Schema. The schema stays the judge, and the form's value is its output.
 */
export function fromSchema<
  S extends Schema,
  Fields extends Readonly<Record<string, Declaration>> & {
    readonly [Path in SchemaPath<S>]?: Declaration;
  } = {},
>(
  schema: S,
  options?: FromSchemaOptions<Fields & NoInfer<Checked<Fields, SchemaPath<S>>>>,
): NoInfer<FromSchema<S, Fields>>;
export function fromSchema(schema: Schema, options: FromSchemaOptions = {}): Declaration {
  checkSchema(schema);
  const conversion = convert(schema);
  const walk: Walk = {
    conversion,
    derive,
    given: new Map(Object.entries(options.fields ?? {})),
    usedPaths: new Set(),
    tags: new Set(),
    known: new Map(),
  };
  const own = toPipe(schema, options);
  const pipe: Pipe = {
    ...own,
    run: (value, how) =>
      andThen(own.run(root?.toInput?.(value), how), (outcome) =>
        outcome.issues ? { issues: markStock(outcome.issues, conversion, walk.tags) } : outcome,
      ),
  };
  const place = {
    ...readAllowed(conversion.root, conversion.root, ['#']),
    path: '',
    takesNull: false,
    mayBeMissing: false,
    isInOptional: false,
    conversion,
  };
  const root: Derived | undefined = deriveRoot(place, walk, pipe);
  if (!root)
    throw new TypeError(
      'fromSchema takes an object, or a union of objects that one key tells apart. For any other schema, declare the fields with group({ … }) and pipe it.',
    );
  const unused = [...walk.given.keys()].find((path) => !walk.usedPaths.has(path));
  if (unused !== undefined)
    throw new TypeError(
      `fields has "${unused}", which names no field of the schema. Write a path with dots, and * for a list's row.`,
    );
  return root.declaration;
}

// An entry of its own, since it brings every kind of field that a schema may ask for.
export type { FromSchema, SchemaPath } from './schema/derived-types.ts';
export { fromSchema, type FromSchemaOptions } from './schema/from-schema.ts';

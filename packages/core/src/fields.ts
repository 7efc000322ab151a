// An entry of its own, for `import * as f`: an app bundles only the types that it calls.
export * from './fields/types/index.ts';
export type { FieldFunction } from './fields/define-type.ts';
export type { CommonOptions } from './fields/field.ts';
export type { IntegerOptions } from './fields/types/integer.ts';
export type { LengthOptions } from './fields/types/shared/lengths.ts';

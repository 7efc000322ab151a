import type { StoreSpec } from './field-state.ts';

/** The input for a value that a program gives a field: an initial one, a loaded one or one that it sets. `name` is the field's. */
export function toInput(value: unknown, spec: StoreSpec, _name: string): unknown {
  return value ?? spec.initialValue ?? '';
}

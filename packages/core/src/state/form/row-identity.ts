// Which row a loaded value stands for.
import { readQuietly } from '../../fields/given-value.ts';
import { groupFor, type ListPlan } from '../../forms/plan.ts';
import { isObject, isText, propertyOf } from '../../support/values.ts';
import { codecFor, seal, unseal } from '../../validation/codec.ts';
import type { FormNode } from './node.ts';

/** The identity in a row's values, if it has one. `7` and `'7'` are the same. */
export function idIn(values: unknown, key: string | undefined): string | undefined {
  const id = key === undefined ? undefined : unseal(propertyOf(values, key));
  return (isText(id) && id) || (typeof id === 'number' ? String(id) : undefined);
}

/** A row's values, with a typed identity as the exact string that rows are known by. */
export function withExactId(values: unknown, { row, key }: ListPlan): unknown {
  if (key === undefined || !isObject(values) || row['~kind'] === 'field' || row['~kind'] === 'list')
    return values;
  const field = groupFor(row, values).fields[key];
  if (field?.['~kind'] !== 'field' || !codecFor(values[key], field)) return values;
  const exact = readQuietly(values[key], field);
  return isText(exact) ? { ...values, [key]: seal(exact, field) } : values;
}

/** Some rows, and which of their values to take the identity from. */
type Candidates = readonly [rows: readonly FormNode[], valuesOf: (row: FormNode) => unknown];

/** The row of each value that has one. Earlier candidates come first, and equal ids are paired in order. */
export function matchById(
  values: readonly unknown[],
  key: string | undefined,
  candidates: readonly Candidates[],
): (FormNode | undefined)[] {
  const matches: (FormNode | undefined)[] = values.map(() => undefined);
  const taken = new Set<FormNode>();
  for (const [rows, valuesOf] of candidates) {
    const byId = new Map<string | undefined, FormNode[]>();
    for (const row of rows) {
      const id = taken.has(row) ? undefined : idIn(valuesOf(row), key);
      if (id === undefined) continue;
      const twins = byId.get(id) ?? [];
      twins.push(row);
      byId.set(id, twins);
    }
    values.forEach((value, index) => {
      const row = (matches[index] ??= byId.get(idIn(value, key))?.shift());
      if (row) taken.add(row);
    });
  }
  return matches;
}

// Which row a loaded value stands for.
import { isSame } from '../../support/is-same.ts';
import { isEmpty, isObject, isText, propertyOf } from '../../support/values.ts';
import type { FormNode } from './node.ts';

/** The identity in a row's values, if it has one. `7` and `'7'` are the same. */
export function idIn(values: unknown, key: string | undefined): string | undefined {
  const id = key === undefined ? undefined : propertyOf(values, key);
  return (isText(id) && id) || (typeof id === 'number' ? String(id) : undefined);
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
      if (id !== undefined) byId.set(id, [...(byId.get(id) ?? []), row]);
    }
    values.forEach((value, index) => {
      const row = (matches[index] ??= byId.get(idIn(value, key))?.shift());
      if (row) taken.add(row);
    });
  }
  return matches;
}

/** What is filled in, by path. A server may change a text's case and spaces. */
function leavesOf(value: unknown, path: string): [path: string, value: unknown][] {
  if (isObject(value) && (Array.isArray(value) || Object.getPrototypeOf(value) === Object.prototype))
    return Object.entries(value).flatMap(([key, part]) => leavesOf(part, `${path}.${key}`));
  if (isEmpty(value) || value === false) return [];
  return [[path, isText(value) ? value.trim().toLowerCase() : value]];
}

type Content = ReadonlyMap<string, unknown>;

const contentOf = (row: FormNode, key: string): Content =>
  new Map(leavesOf(row.known(), '').filter(([path]) => path !== `.${key}`));

/** The share of a row's content that an arrival has too. */
function likeness(row: Content, arrival: Content): number {
  if (!row.size) return arrival.size ? 0 : 1;
  return [...row].filter(([path, value]) => isSame(value, arrival.get(path))).length / row.size;
}

interface Unmatched {
  /** Rows that the server has had under an identity which it may have given or changed. */
  readonly sent: readonly FormNode[];
  /** Rows that were loaded with no identity. */
  readonly nameless: readonly FormNode[];
  /** A new row for each loaded value that no id has matched. */
  readonly arrivals: readonly FormNode[];
  /** The load is newer than the save, so what was sent is among the arrivals, however it has been changed. */
  readonly isAfterSave: boolean;
}

/** The row that each arrival turns out to be. */
export function matchByContent(
  key: string,
  { sent, nameless, arrivals, isAfterSave }: Unmatched,
): Map<FormNode, FormNode> {
  const matches = new Map<FormNode, FormNode>();
  if (!sent.length && !nameless.length) return matches;
  const free = new Map(arrivals.map((arrival) => [arrival, contentOf(arrival, key)]));

  /** Gives the rows that are left. */
  const pair = (rows: readonly FormNode[], isEnough: (share: number) => boolean) =>
    rows.filter((row) => {
      const content = contentOf(row, key);
      let best: { arrival: FormNode; share: number } | undefined;
      for (const [arrival, other] of free) {
        const share = likeness(content, other);
        if (isEnough(share) && share > (best?.share ?? 0)) best = { arrival, share };
        if (share === 1 && content.size === other.size) {
          best = { arrival, share };
          break;
        }
      }
      if (!best) return true;
      matches.set(best.arrival, row);
      free.delete(best.arrival);
      return false;
    });

  const isWhole = (share: number) => share === 1;
  const changed = pair(sent, isWhole);
  pair(nameless, isWhole);
  const left = pair(changed, (share) => share > 0.5);
  const rest = [...free.keys()];
  if (isAfterSave && left.length === rest.length)
    left.forEach((row, index) => matches.set(rest[index] ?? row, row));
  return matches;
}

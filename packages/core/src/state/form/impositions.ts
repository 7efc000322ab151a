// What rules across members and schemas find, on the nodes that their paths name.
import type { Issue } from '../../validation/result.ts';
import type { Imposed } from '../field-state.ts';

/** What of a node this needs. */
interface Target {
  readonly valueMember?: Target | undefined;
  childAt?(key: string): Target | undefined;
  impose(findings: Imposed | undefined): void;
}

export type ImposedByNode = Map<Target, Imposed>;

/** A node takes the findings of any number of sources. Those of a rule come before those of a schema. */
export type Source = { readonly kind: 'rule' | 'schema' };

function nodeAt(top: Target, path: Issue['path']): Target {
  let node = top;
  for (const key of path) node = node.childAt?.(String(key)) ?? node;
  return node;
}

/** Sorts findings, whose paths start at `top`, by the nodes that show them. */
export function byNode(
  { kind: source }: Source,
  top: Target,
  findings: Partial<Imposed> | undefined,
): ImposedByNode {
  const all: ImposedByNode = new Map();
  for (const kind of ['issues', 'warnings'] as const)
    for (const issue of findings?.[kind] ?? []) {
      const named = nodeAt(top, issue.path);
      // To a schema, a password pair is one field.
      const node = (source === 'schema' && named.valueMember) || named;
      const own = all.get(node) ?? { issues: [], warnings: [] };
      own[kind].push({ ...issue, path: [] });
      all.set(node, own);
    }
  return all;
}

function merge(sources: ReadonlyMap<Source, Imposed>): Imposed | undefined {
  const all = ['rule', 'schema'].flatMap((kind) =>
    [...sources].flatMap(([source, imposed]) => (source.kind === kind ? [imposed] : [])),
  );
  if (!all.length) return undefined;
  const isRefused = all.some(({ issues, isPending }) => issues.length && !isPending);
  return {
    issues: all.flatMap(({ issues }) => issues),
    warnings: all.flatMap(({ warnings }) => warnings),
    isPending: !isRefused && all.some(({ isPending }) => isPending),
  };
}

export class Impositions {
  readonly #bySource = new WeakMap<Source, ImposedByNode>();
  readonly #byNode = new WeakMap<Target, Map<Source, Imposed>>();

  /** Replaces all that a source has imposed. */
  set(source: Source, next: ImposedByNode = new Map()): void {
    const before = this.#bySource.get(source)?.keys() ?? [];
    this.#bySource.set(source, next);
    for (const node of new Set([...before, ...next.keys()])) {
      const sources = this.#byNode.get(node) ?? new Map<Source, Imposed>();
      const imposed = next.get(node);
      if (imposed) sources.set(source, imposed);
      else sources.delete(source);
      this.#byNode.set(node, sources);
      node.impose(merge(sources));
    }
  }
}

// Which row a loaded value stands for, where no identity says so.
import { isFile } from '../../support/is-file.ts';
import { isEmpty, isObject, isText } from '../../support/values.ts';
import { unseal } from '../../validation/codec.ts';
import type { FormNode } from './node.ts';

/** What is filled in, as `path=value`. A server may change a text's case and spaces. */
function factsOf(known: unknown, path: string, readsFiles: boolean): string[] {
  const value = unseal(known);
  // This much of an upload comes back in the stored file that takes its place.
  if (isFile(value)) return readsFiles ? factsOf(value.name, `${path}.name`, true) : [];
  if (isObject(value))
    return Object.entries(value).flatMap(([key, part]) =>
      factsOf(part, `${path}.${key}`, readsFiles),
    );
  if (isEmpty(value) || value === false) return [];
  return [`${path}=${isText(value) ? value.trim().toLowerCase() : String(value)}`];
}

/** The one fact of a row that has no other. */
const BLANK = '';

function contentOf(row: FormNode, key: string, readsFiles = true): readonly string[] {
  const facts = factsOf(row.known(), '', readsFiles).filter((fact) => !fact.startsWith(`.${key}=`));
  return facts.length ? facts : [BLANK];
}

/** Arrivals that have yet to be paired. They are looked up by their facts, since thousands may come at once. */
function indexArrivals(arrivals: readonly FormNode[], key: string) {
  const free = new Map(arrivals.map((arrival) => [arrival, contentOf(arrival, key)]));
  const holders = new Map<string, Set<FormNode>>();
  for (const [arrival, facts] of free)
    for (const fact of facts) holders.set(fact, (holders.get(fact) ?? new Set()).add(arrival));

  /** The one with the most of these facts, if that is at least `least`. An exact twin comes first. */
  function findBest(facts: readonly string[], least: number) {
    const rarestFirst = facts
      .map((fact) => holders.get(fact) ?? new Set<FormNode>())
      .sort((a, b) => a.size - b.size);
    let best: { arrival: FormNode; shared: number } | undefined;
    // To have enough of them, it must have one of these.
    for (const candidates of rarestFirst.slice(0, facts.length - least + 1))
      for (const arrival of candidates) {
        const shared = rarestFirst.filter((each) => each.has(arrival)).length;
        if (shared === facts.length && shared === free.get(arrival)?.length) return arrival;
        if (shared >= least && shared > (best?.shared ?? 0)) best = { arrival, shared };
      }
    return best?.arrival;
  }

  function take(arrival: FormNode) {
    for (const fact of free.get(arrival) ?? []) holders.get(fact)?.delete(arrival);
    free.delete(arrival);
  }

  return { findBest, take, rest: () => [...free.keys()] };
}

interface Unmatched {
  /** Rows that the server has had under an identity which it may have given or changed. */
  readonly sent: readonly FormNode[];
  /** Rows that were loaded with no identity. */
  readonly nameless: readonly FormNode[];
  /** A new row for each loaded value that no id has matched. */
  readonly arrivals: readonly FormNode[];
  /** Whether a row that is like no arrival may be paired by its place. */
  readonly mayGuess: (row: FormNode) => boolean;
}

/** The row that each arrival turns out to be. */
export function matchByContent(
  key: string,
  { sent, nameless, arrivals, mayGuess }: Unmatched,
): Map<FormNode, FormNode> {
  const matches = new Map<FormNode, FormNode>();
  if (!sent.length && !nameless.length) return matches;
  const free = indexArrivals(arrivals, key);

  /** Gives the rows that are left. */
  const pair = (
    rows: readonly FormNode[],
    leastOf: (count: number) => number,
    { readsFiles = true } = {},
  ) =>
    rows.filter((row) => {
      const facts = contentOf(row, key, readsFiles);
      const arrival = free.findBest(facts, leastOf(facts.length));
      if (!arrival) return true;
      matches.set(arrival, row);
      free.take(arrival);
      return false;
    });

  const all = (count: number) => count;
  const most = (count: number) => Math.floor(count / 2) + 1;
  const changed = pair(sent, all);
  pair(nameless, all);
  // A server may also give a file a name of its own.
  const left = pair(pair(changed, most), most, { readsFiles: false });
  const rest = free.rest();
  if (left.length === rest.length && left.every(mayGuess))
    left.forEach((row, index) => matches.set(rest[index] ?? row, row));
  return matches;
}

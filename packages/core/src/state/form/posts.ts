// Between a live form and a post: what the form would send, and what a server has sent back.
import { findPosting } from '../../fields/field-internals.ts';
import { withinBudget } from '../../forms/budget.ts';
import { DEFAULT_LIMITS } from '../../forms/limits.ts';
import { partsOf, type Plan } from '../../forms/plan.ts';
import { writingOf } from '../../forms/post-conventions.ts';
import { readPosted, writePosted } from '../../forms/posted.ts';
import type { Entries } from '../../forms/sort-post.ts';
import { toList } from '../../support/values.ts';
import type { AnsweredState } from './form-store.ts';
import { visitAll, type FormNode } from './node.ts';
import { hasErrors } from './outer-errors.ts';

/** What the active fields post, mounted or not. */
export function entriesOf(plan: Plan, root: FormNode): [name: string, entry: string | File][] {
  const texts = new Map<string, string>();
  visitAll(root, (node) => {
    if (node.engine && node.isActive()) texts.set(node.store.name, node.engine.preview().text);
  });
  return writePosted(plan, root.values(), (field, value, name) => {
    const text = texts.get(name);
    if (text === undefined) return [];
    const posting = findPosting(field);
    return posting ? [...posting.write(value), ...(posting.attach?.(value) ?? [])] : [text];
  });
}

export const holdsFiles = (plan: Plan): boolean =>
  plan['~kind'] === 'field' ? !!findPosting(plan)?.attach : partsOf(plan).some(holdsFiles);

/** The values that a rejected post held, for a page that the server draws anew. */
export function readRejected(
  plan: Plan,
  state: AnsweredState | null | undefined,
  locale: string | undefined,
): unknown {
  const texts = state?.texts;
  if (!texts || !hasErrors(state.errors)) return undefined;
  const writing = writingOf({ getAll: (name) => [texts[name]] }, locale);
  const entries: Entries = {
    forEach(visit) {
      for (const [name, all] of Object.entries(texts))
        for (const text of toList(all)) visit(text, name);
    },
  };
  // Past a limit no row is built, and the form shows its initial values under the errors.
  return withinBudget(() => readPosted(plan, entries, writing, DEFAULT_LIMITS)).values;
}

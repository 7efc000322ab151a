import { Chains } from './chains.ts';
import { FieldNode } from './field-node.ts';
import { createGroupNode } from './group-node.ts';
import { Impositions } from './impositions.ts';
import { createListNode } from './list-node.ts';
import type { FormContext } from './node.ts';
import { createScheduler } from './scheduler.ts';
import { createVariantNode } from './variant-node.ts';

/** `id` starts the key of each node. */
export function createContext(
  id: string,
  { language, showErrors }: Pick<FormContext, 'language' | 'showErrors'>,
): FormContext {
  let count = 0;
  const context: FormContext = {
    ...createScheduler(),
    language,
    showErrors,
    edits: 0,
    lookups: 0,
    chains: new Chains(),
    impositions: new Impositions(),
    awaitingWatcher: new Set(),
    noteWatcher() {
      context.isWatched = true;
      const waiting = [...context.awaitingWatcher];
      context.awaitingWatcher.clear();
      if (waiting.length) context.batch(() => waiting.forEach((resume) => resume()));
    },
    errors: undefined,
    createKey: () => `${id}-${count++}`,
    createNode(plan, seed) {
      switch (plan['~kind']) {
        case 'field':
          return new FieldNode(plan, seed, context);
        case 'group':
          return createGroupNode(plan, seed, context).node;
        case 'variant':
          return createVariantNode(plan, seed, context);
        case 'list':
          return createListNode(plan, seed, context);
      }
    },
  };
  return context;
}

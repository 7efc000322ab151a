import { isText } from '../../support/values.ts';
import { readErrors, UNWORDED, type FormMessage, type KindOf } from './error-shapes.ts';
import { visitAll, type FormNode } from './node.ts';

export { UNWORDED, type FormMessage };

/** What a name stood for when a form was sent, and what had been entered there. */
interface SentNode {
  readonly node: FormNode;
  readonly input: unknown;
}

export type Sent = ReadonlyMap<string, SentNode>;

function noteSent(root: FormNode): Sent {
  const sent = new Map<string, SentNode>();
  visitAll(root, (node) => sent.set(node.store.name, { node, input: node.engine?.state.input }));
  return sent;
}

export const hasErrors = (errors: unknown): boolean =>
  !readErrors(errors, () => undefined).next().done;

/** A name shows one message, as a field does, and the form shows all of its own. */
function toShown(errors: unknown, names: Sent) {
  const kindOf: KindOf = (name) => {
    const node = names.get(name)?.node;
    return node && (node.engine ? 'field' : 'branch');
  };
  const messages = [...readErrors(errors, kindOf)];
  const first = new Map<string, FormMessage>();
  for (const { name, message } of messages) if (!isText(first.get(name))) first.set(name, message);
  return messages.filter(({ name, message }) => !name || first.get(name) === message);
}

/**
 * Puts messages on their fields, in place of earlier ones. A row that has moved since it was sent
 * still gets its own, and a field that has been edited since gets none. Returns the form's own
 * message, which takes in those that have no field to show on.
 */
export function placeErrors(root: FormNode, errors: unknown, sent?: Sent): FormMessage | undefined {
  visitAll(root, (node) => node.setOuterError(undefined));
  if (!hasErrors(errors)) return undefined;
  const now = noteSent(root);
  const names = sent ?? now;
  const messages = toShown(errors, names);
  if (!messages.length) return UNWORDED;
  const present = new Set(Array.from(now.values(), ({ node }) => node));
  const unplaced = new Set<FormMessage>();
  for (const { name, message } of messages) {
    const { node: named, input } = names.get(name) ?? {};
    // A password pair is one value to a server.
    const node = named?.valueMember ?? named;
    if (!isText(message) || !node || node === root || !present.has(node) || !node.isActive())
      unplaced.add(message);
    else if (named?.engine?.state.input === input) node.setOuterError(message);
  }
  const all = [...unplaced];
  return all.filter(isText).join('\n') || all[0];
}

import { isList, isText, propertyOf, toList } from '../../support/values.ts';
import { visitAll, type FormNode } from './node.ts';

/** Stands for a failure that has no words of its own. The form then shows its general message. */
export const UNWORDED = true;

export type FormMessage = string | typeof UNWORDED;

interface NamedMessage {
  /** `''` is the form as a whole. */
  readonly name: string;
  readonly message: FormMessage;
}

/** What a name stood for when a form was sent, and what had been entered there. */
interface SentNode {
  readonly node: FormNode;
  readonly input: unknown;
}

export type Sent = ReadonlyMap<string, SentNode>;

export function noteSent(root: FormNode): Sent {
  const sent = new Map<string, SentNode>();
  visitAll(root, (node) => sent.set(node.store.name, { node, input: node.engine?.state.input }));
  return sent;
}

/** The first message under each name. An answer in another shape is a failure all the same, of the form as a whole. */
function toMessages(errors: unknown): NamedMessage[] {
  const entries =
    isText(errors) || isList(errors)
      ? toList(errors).map((each) => ['', each] as const)
      : Object.entries(errors ?? {});
  return entries.flatMap(([name, messages]): NamedMessage[] => {
    const [first] = toList<unknown>(messages);
    if (!first) return [];
    const message = isText(first) ? first : propertyOf(first, 'message');
    return [isText(message) && message ? { name, message } : { name: '', message: UNWORDED }];
  });
}

export const hasErrors = (errors: unknown): boolean => toMessages(errors).length > 0;

/**
 * Puts messages on their fields, in place of earlier ones. A row that has moved since it was sent
 * still gets its own, and a field that has been edited since gets none. Returns the form's own
 * message, which takes in those that have no field to show on.
 */
export function placeErrors(root: FormNode, errors: unknown, sent?: Sent): FormMessage | undefined {
  visitAll(root, (node) => node.setOuterError(undefined));
  const messages = toMessages(errors);
  if (!messages.length) return undefined;
  const now = noteSent(root);
  const present = new Set(Array.from(now.values(), ({ node }) => node));
  const unplaced: FormMessage[] = [];
  for (const { name, message } of messages) {
    const { node: named, input } = (sent ?? now).get(name) ?? {};
    // A password pair is one value to a server.
    const node = named?.valueMember ?? named;
    if (!isText(message) || !node || node === root || !present.has(node) || !node.isActive())
      unplaced.push(message);
    else if (named?.engine?.state.input === input) node.setOuterError(message);
  }
  return unplaced.filter(isText).join('\n') || unplaced[0];
}

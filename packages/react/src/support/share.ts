import { stopAll, type Stop } from './listen.ts';

interface Shared<User> {
  readonly users: Set<User>;
  readonly takeDown: Stop | undefined;
}

/** Adds a user to what is shared under a key. Returns the function that takes it out again. */
type Join<Key, User> = (key: Key, user: User) => Stop;

/**
 * Sets something up for its first user and takes it down after its last, once for each key.
 * A listener for each field on one window would make mounting quadratic.
 */
/* @__NO_SIDE_EFFECTS__ */
export function share<Key extends object, User>(
  setUp: (key: Key, users: ReadonlySet<User>) => Stop | undefined,
): Join<Key, User> {
  const byKey = new WeakMap<Key, Shared<User>>();
  const start = (key: Key) => {
    const users = new Set<User>();
    const shared = { users, takeDown: setUp(key, users) };
    byKey.set(key, shared);
    return shared;
  };
  return (key, user) => {
    const { users, takeDown } = byKey.get(key) ?? start(key);
    users.add(user);
    return () => {
      const wasUser = users.delete(user);
      if (!wasUser || users.size) return;
      byKey.delete(key);
      takeDown?.();
    };
  };
}

/** Joins shared listeners on an element's window, and on its shadow root, which form events don't leave. */
export function joinPage<User>(
  join: Join<Window | Node, User>,
  element: Element,
  user: User,
): Stop {
  const root = element.getRootNode();
  const view = element.ownerDocument.defaultView;
  const leaveWindow = view ? join(view, user) : stopAll();
  const isInShadow = root.nodeType === root.DOCUMENT_FRAGMENT_NODE;
  return isInShadow ? stopAll(leaveWindow, join(root, user)) : leaveWindow;
}

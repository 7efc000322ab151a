/**
 * Sets something up for its first user and takes it down after its last, once for each key.
 * A listener for each field on one window would make mounting quadratic.
 */
/* @__NO_SIDE_EFFECTS__ */
export function share<Key extends object, User>(
  setUp: (key: Key, users: ReadonlySet<User>) => () => void,
): (key: Key, user: User) => () => void {
  const shared = new WeakMap<Key, [users: Set<User>, takeDown: () => void]>();
  return (key, user) => {
    let entry = shared.get(key);
    if (!entry) {
      const users = new Set<User>();
      shared.set(key, (entry = [users, setUp(key, users)]));
    }
    const [users, takeDown] = entry;
    users.add(user);
    return () => {
      if (users.delete(user) && !users.size) {
        shared.delete(key);
        takeDown();
      }
    };
  };
}

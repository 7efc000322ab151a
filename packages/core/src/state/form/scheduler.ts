/** A branch, which sums up what has changed in it, and later notifies its listeners. */
interface Settling {
  settle(): void;
  notify(): void;
}

export interface Scheduler {
  /** Lets branches settle once for many changes, which keeps a submit or a reset linear. */
  batch<T>(this: void, change: () => T): T;
  schedule(branch: Settling): void;
  /** Settles what is due, for a reader in the middle of a batch. */
  settle(): void;
}

export function createScheduler(): Scheduler {
  const due = new Set<Settling>();
  const settled = new Set<Settling>();
  let depth = 0;
  let isSettling = false;

  const drain = (branches: Set<Settling>, visit: (branch: Settling) => void) => {
    // A set's iteration takes in what is added on the way.
    for (const branch of branches) {
      branches.delete(branch);
      visit(branch);
    }
  };

  const settle = () => {
    if (isSettling) return;
    isSettling = true;
    try {
      drain(due, (branch) => {
        settled.add(branch);
        branch.settle();
      });
    } finally {
      isSettling = false;
    }
  };

  const batch = <T>(change: () => T) => {
    depth++;
    try {
      const result = change();
      if (depth === 1) settle();
      return result;
    } finally {
      depth--;
      if (depth === 0) drain(settled, (branch) => branch.notify());
    }
  };

  return {
    batch,
    settle,
    schedule(branch) {
      if (depth) due.add(branch);
      else batch(() => due.add(branch));
    },
  };
}

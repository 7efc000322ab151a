/** A branch, which sums up what has changed in it, and later notifies its listeners. */
interface Settling {
  settle(): void;
  notify(): void;
}

export interface Scheduler {
  /** Lets branches settle once for many changes, which keeps a submit or a reset linear. */
  batch<T>(this: void, change: () => T): T;
  schedule(branch: Settling): void;
  /** Runs a job once every branch has settled, and the jobs of deeper branches have run. Call it within a batch. */
  defer(job: () => void, depth: number): void;
  /** Settles what is due, for a reader in the middle of a batch. */
  settle(): void;
}

export function createScheduler(): Scheduler {
  const due = new Set<Settling>();
  const settled = new Set<Settling>();
  /** By the depth of their branches. */
  const jobs: (Set<() => void> | undefined)[] = [];
  let depth = 0;
  let isSettling = false;

  const drain = <T>(items: Set<T> | undefined, visit: (item: T) => void) => {
    // A set's iteration takes in what is added on the way.
    for (const item of items ?? []) {
      items?.delete(item);
      visit(item);
    }
  };

  const settle = () => {
    if (isSettling) return;
    isSettling = true;
    try {
      while (due.size || jobs.length) {
        drain(due, (branch) => {
          settled.add(branch);
          branch.settle();
        });
        drain(jobs.at(-1), (job) => job());
        while (jobs.length && !jobs.at(-1)?.size) jobs.pop();
      }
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
    defer(job, level) {
      (jobs[level] ??= new Set()).add(job);
    },
    schedule(branch) {
      if (depth) due.add(branch);
      else batch(() => due.add(branch));
    },
  };
}

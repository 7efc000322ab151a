/** Runs a form's saves one at a time, in order. */
export interface SaveQueue {
  readonly isBusy: () => boolean;
  /** With nothing before it the job starts at once, within the event that asked for it. */
  readonly run: <T>(job: () => Promise<T>) => Promise<T>;
}

export function createSaveQueue(): SaveQueue {
  /** The first is that of the job that runs. */
  const turns: (() => void)[] = [];

  return {
    isBusy: () => turns.length > 0,
    run: (job) =>
      new Promise((resolve, reject) => {
        const passOn = () => {
          turns.shift();
          turns[0]?.();
        };
        turns.push(() => void job().finally(passOn).then(resolve, reject));
        if (turns.length === 1) turns[0]?.();
      }),
  };
}

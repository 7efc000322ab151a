import type { Branch } from './branch.ts';
import type { FormContext } from './node.ts';

export interface Wait {
  /** Whether the checks were seen through. */
  readonly done: Promise<boolean>;
  readonly isCalledOff: () => boolean;
  readonly callOff: () => void;
}

/** Waits until nothing is pending, and `outside` has settled. An edit calls it off: that was not what was submitted. */
export function waitForChecks(
  store: Branch['store'],
  context: FormContext,
  isPending: () => boolean,
  outside?: Promise<unknown>,
): Wait {
  const { edits } = context;
  let outcome: boolean | undefined;
  let resolve: (isDone: boolean) => void;
  const done = new Promise<boolean>((settle) => {
    resolve = settle;
  });
  const end = ({ isDone }: { isDone: boolean }) => {
    stop();
    outcome ??= isDone;
    resolve(outcome);
  };
  const look = () => {
    if (context.edits !== edits) end({ isDone: false });
    else if (!outside && !isPending()) end({ isDone: true });
  };
  const stop = store.subscribe(look);
  void outside?.then(() => {
    outside = undefined;
    look();
  });
  return { done, isCalledOff: () => outcome === false, callOff: () => end({ isDone: false }) };
}

import type { Verdict } from '../../forms/verdict.ts';
import { isSame } from '../../support/is-same.ts';
import { withErrorFocus } from '../error-focus.ts';
import type { ChangeCause, Imposed } from '../field-state.ts';
import type { BranchSnapshot, BranchStore } from './form-store.ts';
import {
  visitAll,
  type Change,
  type FormContext,
  type FormNode,
  type Position,
  type Report,
  type Seed,
  type Tally,
} from './node.ts';

/** What differs between a group and a list. */
interface BranchKind {
  node(): FormNode;
  /** Answers to the children whose values have changed. */
  respond(changed: readonly FormNode[]): void;
  /** What is wrong with the branch itself. */
  issue?(state: { isBlockedWithin: boolean }): string | undefined;
  /** It waits for a check of its own. */
  isPending?(): boolean;
  /** Says so where the sum of its children can't. */
  isDirty?(): boolean | undefined;
  verdict(): Verdict;
  values(): unknown;
  /** What its snapshots have besides. */
  extras?: Seed['extras'];
}

type Shared = Pick<
  FormNode,
  | 'tally'
  | 'verdict'
  | 'values'
  | 'isActive'
  | 'error'
  | 'impose'
  | 'setOuterError'
  | 'reveal'
  | 'refresh'
>;

export interface Branch {
  readonly shared: Shared;
  readonly store: BranchStore<BranchSnapshot<unknown>>;
  /** For its children to call. */
  readonly report: Report;
  /** Takes a child that has gone out of the sums. */
  readonly forget: (child: FormNode) => void;
  readonly update: (
    patch: Partial<BranchState> | undefined,
    change?: Change,
    cause?: ChangeCause,
  ) => void;
  /** Takes on a position. One that comes or goes has yet to show its error. */
  readonly place: (position: Position) => void;
}

interface BranchState extends Position {
  readonly isRevealed?: boolean;
  readonly imposed?: Imposed | undefined;
  readonly outerError?: string | undefined;
}

const NOTHING: Tally = { invalid: 0, pending: 0, dirty: 0 };

/** What groups and lists share: running sums of their children, so that a keystroke costs the same in any form. */
export function createBranch(kind: BranchKind, seed: Seed, context: FormContext): Branch {
  let state: BranchState = { name: seed.name, isActive: seed.isActive };
  const counted = new Map<FormNode, Tally>();
  const sums = { ...NOTHING };
  const changed = new Map<FormNode, Change>();
  const listeners = new Set<(snapshot: BranchSnapshot<unknown>) => void>();
  let hasNewValue = false;
  let cause: ChangeCause = 'load';
  /** The cause that its parent has yet to hear of. */
  let newCause: ChangeCause | undefined;
  let shownError: string | undefined;
  let known: { verdict?: Verdict; values?: unknown } = {};
  let snapshot: BranchSnapshot<unknown> | undefined;

  const count = (child: FormNode, tally: Tally) => {
    const before = counted.get(child) ?? NOTHING;
    sums.invalid += tally.invalid - before.invalid;
    sums.pending += tally.pending - before.pending;
    sums.dirty += tally.dirty - before.dirty;
    counted.set(child, tally);
  };
  const issue = () =>
    state.isActive
      ? (kind.issue?.({
          isBlockedWithin: sums.invalid + sums.pending > 0 || !!state.imposed?.issues.length,
        }) ?? state.imposed?.issues[0]?.message)
      : undefined;

  const settling = {
    settle() {
      const children: FormNode[] = [];
      changed.forEach((change, child) => {
        changed.delete(child);
        count(child, child.tally());
        if (change === 'value') children.push(child);
      });
      const ownChange = hasNewValue ? 'value' : 'state';
      hasNewValue = false;
      if (state.isActive) kind.respond(children);
      const error = state.outerError ?? (state.isRevealed ? issue() : undefined);
      if (error !== shownError) context.errors = undefined;
      shownError = error;
      snapshot = undefined;
      const ownCause = newCause;
      newCause = undefined;
      seed.report(kind.node(), ownChange, ownCause);
    },
    notify() {
      // One that subscribes meanwhile waits for the next change, and one that leaves hears nothing.
      const subscribed = [...listeners];
      for (const listener of subscribed) if (listeners.has(listener)) listener(getSnapshot());
    },
  };

  const update: Branch['update'] = (patch, change, given) => {
    if (patch) state = { ...state, ...patch };
    // What is derived only follows from another change in the same group.
    if (given && given !== 'derive') cause = newCause = given;
    if (change === 'value') {
      hasNewValue = true;
      known = {};
      if (state.outerError) state = { ...state, outerError: undefined };
    }
    context.schedule(settling);
  };

  const shared: Shared = {
    tally: () => ({
      invalid: sums.invalid + (issue() ? 1 : 0),
      pending: sums.pending + (kind.isPending?.() ? 1 : 0),
      dirty: state.isActive ? Number(kind.isDirty?.() ?? sums.dirty) : 0,
    }),
    verdict() {
      known.verdict ??= kind.verdict();
      return known.verdict;
    },
    values() {
      known.values ??= kind.values();
      return known.values;
    },
    isActive: () => state.isActive,
    error: () => shownError,
    impose(imposed) {
      if (!isSame(imposed, state.imposed)) update({ imposed });
    },
    setOuterError(outerError) {
      if (outerError !== state.outerError) update({ outerError });
    },
    refresh: () => update({}),
    reveal: () => update({ isRevealed: state.isActive }),
  };

  function takeSnapshot(): BranchSnapshot<unknown> {
    const { invalid, pending, dirty } = shared.tally();
    let values: unknown;
    const facts = {
      isValid: !invalid && !pending,
      isDirty: dirty > 0,
      cause,
      isPending: pending > 0,
      isActive: state.isActive,
      error: shownError,
      get values() {
        values ??= shared.values();
        return values;
      },
    };
    // By their descriptors, so that a getter among them is not read until it is wanted.
    return Object.defineProperties(
      facts,
      Object.getOwnPropertyDescriptors((seed.extras ?? kind.extras)?.(shownError) ?? {}),
    );
  }

  function getSnapshot() {
    context.settle();
    snapshot ??= takeSnapshot();
    return snapshot;
  }

  const subscribe: Branch['store']['subscribe'] = (listener) => {
    const own: typeof listener = (next) => listener(next);
    listeners.add(own);
    context.noteWatcher();
    return () => {
      listeners.delete(own);
    };
  };

  const listNodes = () => {
    const nodes: FormNode[] = [];
    visitAll(kind.node(), (node) => nodes.push(node));
    return nodes;
  };
  const isInvalid = () => {
    context.settle();
    return shared.tally().invalid > 0;
  };
  const validate = () =>
    new Promise<boolean>((resolve) => {
      const stop = subscribe(({ isPending, isValid }) => {
        if (isPending) return;
        stop();
        resolve(isValid);
      });
      context.batch(() => visitAll(kind.node(), (node) => node.reveal()));
    });

  return {
    shared,
    store: {
      key: context.createKey(),
      get name() {
        return state.name;
      },
      getSnapshot,
      subscribe,
      validate: (options?: unknown) =>
        withErrorFocus(
          options,
          { listHolders: listNodes, isInvalid, revision: () => context.edits },
          validate,
        ),
    },
    report(child, change, childCause) {
      if (changed.get(child) !== 'value') changed.set(child, change);
      update(undefined, change, childCause);
    },
    place({ name, isActive }) {
      if (isActive === state.isActive) update({ name });
      else update({ name, isActive, isRevealed: false }, 'value');
    },
    forget(child) {
      count(child, NOTHING);
      counted.delete(child);
      changed.delete(child);
    },
    update,
  };
}

import type { Verdict } from '../../forms/relations.ts';
import { isSame } from '../../support/is-same.ts';
import type { Findings } from '../../validation/check.ts';
import type { BranchSnapshot, BranchStore } from './form-store.ts';
import {
  visitAll,
  type FormContext,
  type FormNode,
  type Report,
  type Seed,
  type Tally,
} from './node.ts';

/** What tells a group from a list. */
export interface BranchKind {
  node(): FormNode;
  /** Answers to the children whose values have changed. */
  respond(changed: readonly FormNode[]): void;
  /** What is wrong with the branch itself, and whether its own shape has changed. */
  own(): { readonly issue?: string | undefined; readonly isDirty?: boolean };
  verdict(): Verdict;
  values(): unknown;
  /** What its snapshots have besides. */
  extras(): object;
}

type Shared = Pick<
  FormNode,
  'tally' | 'verdict' | 'values' | 'isActive' | 'error' | 'impose' | 'setOuterError' | 'reveal'
>;

export interface Branch {
  readonly shared: Shared;
  readonly store: BranchStore<BranchSnapshot<unknown>>;
  /** For its children to call. */
  readonly report: Report;
  /** Takes a child that has gone out of the sums. */
  readonly forget: (child: FormNode) => void;
  readonly update: (patch: Partial<BranchState> | undefined, isOfValue?: boolean) => void;
}

interface BranchState {
  readonly name: string;
  readonly isActive: boolean;
  readonly isRevealed?: boolean;
  readonly imposed?: Findings | undefined;
  readonly outerError?: string | undefined;
}

const NOTHING: Tally = [0, 0, 0];

/** What groups and lists share: running sums of their children, so that a keystroke costs the same in any form. */
export function createBranch(kind: BranchKind, seed: Seed, context: FormContext): Branch {
  let state: BranchState = { name: seed.name, isActive: seed.isActive };
  const counted = new Map<FormNode, Tally>();
  const sums = [0, 0, 0];
  /** Children that have changed, and whether in value. */
  const changed = new Map<FormNode, boolean>();
  const listeners = new Set<(snapshot: BranchSnapshot<unknown>) => void>();
  let hasNewValue = false;
  let shownError: string | undefined;
  let known: { verdict?: Verdict; values?: unknown } = {};
  let snapshot: BranchSnapshot<unknown> | undefined;

  const count = (child: FormNode, tally: Tally) => {
    const before = counted.get(child) ?? NOTHING;
    for (let index = 0; index < sums.length; index++)
      sums[index]! += tally[index]! - before[index]!;
    counted.set(child, tally);
  };
  const issue = () =>
    state.isActive ? (kind.own().issue ?? state.imposed?.issues[0]?.message) : undefined;

  const settling = {
    settle() {
      const children: FormNode[] = [];
      changed.forEach((isNew, child) => {
        changed.delete(child);
        count(child, child.tally());
        if (isNew) children.push(child);
      });
      const isOfValue = hasNewValue;
      hasNewValue = false;
      if (state.isActive) kind.respond(children);
      const error = state.outerError ?? (state.isRevealed ? issue() : undefined);
      if (error !== shownError) context.errors = undefined;
      shownError = error;
      snapshot = undefined;
      seed.report(kind.node(), isOfValue);
    },
    notify: () =>
      [...listeners].forEach((listener) => listeners.has(listener) && listener(getSnapshot())),
  };

  const update: Branch['update'] = (patch, isOfValue) => {
    if (patch) state = { ...state, ...patch };
    if (isOfValue) {
      hasNewValue = true;
      known = {};
      if (state.outerError) state = { ...state, outerError: undefined };
    }
    context.schedule(settling);
  };

  const shared: Shared = {
    tally: () => [sums[0]! + Number(!!issue()), sums[1]!, sums[2]! + Number(!!kind.own().isDirty)],
    verdict: () => (known.verdict ??= kind.verdict()),
    values: () => (known.values ??= kind.values()),
    isActive: () => state.isActive,
    error: () => shownError,
    impose: (imposed) => isSame(imposed, state.imposed) || update({ imposed }),
    setOuterError: (outerError) => outerError === state.outerError || update({ outerError }),
    reveal: () => update({ isRevealed: state.isActive }),
  };

  function getSnapshot() {
    context.settle();
    if (snapshot) return snapshot;
    const [invalid, pending, dirty] = shared.tally();
    let values: unknown;
    const facts = {
      isValid: !invalid && !pending,
      isDirty: dirty > 0,
      isPending: pending > 0,
      isActive: state.isActive,
      error: shownError,
      get values() {
        return (values ??= shared.values());
      },
    };
    return (snapshot = Object.defineProperties(
      facts,
      Object.getOwnPropertyDescriptors(kind.extras()),
    ));
  }

  const subscribe: Branch['store']['subscribe'] = (listener) => {
    const own: typeof listener = (next) => listener(next);
    listeners.add(own);
    return () => void listeners.delete(own);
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
      validate,
    },
    report(child, isOfValue) {
      changed.set(child, isOfValue || !!changed.get(child));
      update(undefined, isOfValue);
    },
    forget(child) {
      count(child, NOTHING);
      counted.delete(child);
      changed.delete(child);
    },
    update,
  };
}

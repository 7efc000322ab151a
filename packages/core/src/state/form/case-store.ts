import type { Branch } from './branch.ts';
import type { BranchSnapshot } from './form-store.ts';

interface CaseParts {
  readonly key: string;
  /** The variant's own, which is the case's while that is chosen. */
  readonly variant: Branch['store'];
  readonly isChosen: () => boolean;
  readonly values: () => unknown;
}

export type CaseStore = Branch['store'] & { readonly fields: Record<string, object> };

/** The store of one case of a variant, as a group that is active while it is chosen. */
export function createCaseStore({ key, variant, isChosen, values }: CaseParts): CaseStore {
  const left: BranchSnapshot<unknown> = {
    isValid: true,
    isDirty: false,
    cause: 'load',
    isPending: false,
    isActive: false,
    error: undefined,
    get values() {
      return values();
    },
  };
  const getSnapshot = () => {
    // It settles the form, and so comes first.
    const snapshot = variant.getSnapshot();
    return isChosen() ? snapshot : left;
  };
  return {
    key,
    get name() {
      return variant.name;
    },
    fields: {},
    getSnapshot,
    subscribe(listener) {
      let last = getSnapshot();
      return variant.subscribe(() => {
        if (last !== getSnapshot()) listener((last = getSnapshot()));
      });
    },
    validate: (options?: { focus?: boolean | undefined }) =>
      getSnapshot() === left ? Promise.resolve(true) : variant.validate(options),
  };
}

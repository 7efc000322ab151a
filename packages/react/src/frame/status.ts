import type { Snapshot } from '@fieldwright/core';
import { findPosting, isText, type StoreSpec } from '@fieldwright/core/internal';

/** All that a field component shows of a snapshot, besides its messages. It renders when this changes. */
export interface Status {
  readonly hasPassed: boolean;
  readonly isPending: boolean;
  readonly isLocked: boolean;
  readonly canRetry: boolean;
  /** The text that the warning on show offers. */
  readonly suggestion: string | undefined;
}

export const isFilled = ({ text, value }: Snapshot<unknown>, spec: StoreSpec): boolean => {
  const posting = findPosting(spec);
  return posting ? posting.write(value).some(Boolean) || !!posting.attach?.(value).length : !!text;
};

export function statusOf(snapshot: Snapshot<unknown>, spec: StoreSpec, isLocked = false): Status {
  const { result, isTouched, isDirty } = snapshot;
  const suggestion = snapshot.warning && result.warnings[0]?.params.suggestion;
  return {
    hasPassed:
      result.isValid &&
      !result.warnings.length &&
      isFilled(snapshot, spec) &&
      (isTouched || (spec.showErrors === 'change' && isDirty)),
    isPending: snapshot.isPending,
    isLocked,
    canRetry: !!snapshot.error && result.issues[0]?.code === 'checkFailed',
    suggestion: isText(suggestion) ? suggestion : undefined,
  };
}

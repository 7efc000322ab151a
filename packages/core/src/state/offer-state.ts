import type { FieldState } from './field-state.ts';

/** What some items offered of a choice at one moment. */
export interface Offer {
  readonly input: unknown;
  readonly ids: readonly string[];
  readonly wasOffered: readonly boolean[];
  /** Its form's count of changes at that moment. */
  readonly changes: number;
  /** The items have not been seen since: they are loading, or their control has left the page. */
  readonly isOld: boolean;
}

/** What a control that has left the page knew of its choice. */
export interface LeftOffer extends Pick<FieldState, 'initial' | 'raw'> {
  readonly offer: Offer | undefined;
}

/** How often the inputs of a form have changed. */
export interface ChangeCount {
  readonly all: number;
  /** What `all` was after the last change that was no load and no reset. */
  readonly atLastEdit: number;
}

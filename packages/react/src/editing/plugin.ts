import type { EditSteps, Refusal, TextState } from '@fieldwright/core/internal';

/** What one feature adds to an element's pipeline: stages, and callbacks. Every member is optional. */
export interface EditPlugin extends EditSteps {
  /** Takes over an edit that the browser has made, ahead of every stage. Returns whether it did. */
  intercept?(inputType: string): boolean;
  /** The history stage. `inputType` is missing for text that a program wrote. */
  record?(before: TextState, after: TextState, inputType?: string): void;
  /** The store stage. It also follows a composition, before the other stages have seen it. Tidied text is no edit. */
  onText?(text: string, isTidied: boolean): void;

  onRefusal?(refusal: Refusal): void;
  /** A shortcut or a menu has undone or redone a step. */
  onReplay?(): void;
  /** React has committed a render of a hook that is bound to the element. */
  onCommit?(): void;
  /** The element has been read, whether or not its text had changed. */
  onRead?(): void;
  /** The pipeline has begun to listen to its element. */
  onListen?(): void;
  onSubmit?(): void;
  onReset?(): void;

  /** The value that a reset should leave, in place of the store's initial one. */
  valueAfterReset?(): unknown;
  /** Whether the text must never be copied into the page. */
  holdsSecret?(): boolean;
}

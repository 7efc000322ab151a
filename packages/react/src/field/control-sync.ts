import { attach } from '../editing/attach.ts';
import type { TextElement } from '../support/element.ts';
import type { AnyValidated } from './bound-fields.ts';

/** Keeps a store's value and what its control shows in step. Each kind of control has one. */
export interface ControlSync {
  /** The store has changed. Shows its value, if that is what has moved. */
  follow?(): void;
  stop(): void;
}

export type StartSync = (element: TextElement, store: AnyValidated) => ControlSync;

/** For a control that React draws from the store, and that has only to be reset with its form. */
export const syncReset: StartSync = (element, store) => ({
  stop: attach(element, { onReset: store.reset }),
});

// Which store and which element belong together now.
import type { Validated } from '@fieldwright/core';
import { engineOf, type Engine } from '@fieldwright/core/internal';
import type { TextElement } from '../support/element.ts';

/** What a binding needs of a store, whatever its value type. */
export type AnyValidated = Pick<
  Validated<unknown>,
  '~engine' | 'getSnapshot' | 'touch' | 'reset' | 'validate'
>;

const stores = new WeakMap<Element, AnyValidated>();
const elements = new WeakMap<Engine, TextElement>();

/** The forms that a `<Form>` submits, in place of the browser's validation. */
export const managedForms = new WeakSet<HTMLFormElement>();

export const storeOf = (element: Element): AnyValidated | undefined => stores.get(element);

export const elementOf = (engine: Engine | undefined): TextElement | undefined =>
  engine && elements.get(engine);

export function register(element: TextElement, store: AnyValidated): void {
  stores.set(element, store);
  elements.set(engineOf(store), element);
}

export function unregister(element: TextElement, store: AnyValidated): void {
  const engine = engineOf(store);
  stores.delete(element);
  // The store may have been bound to another element since.
  if (elements.get(engine) === element) elements.delete(engine);
}

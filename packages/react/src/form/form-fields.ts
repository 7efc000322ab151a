// The fields of a form on the page: those of its store, and those that only its element owns.
import { engineOf, visitAll, type FormEngine } from '@fieldwright/core/internal';
import { findPipeline } from '../editing/pipeline.ts';
import { elementOf, storeOf } from '../field/bound-fields.ts';
import { isTag, rootOf } from '../support/element.ts';
import { controlsOf, findControl } from '../support/form-controls.ts';
import type { Stop } from '../support/listen.ts';
import { holdsFocus } from '../support/stand-in.ts';

export function rereadFields(form: HTMLFormElement, engine: FormEngine): void {
  const controls = new Set<Element | undefined>(controlsOf(form));
  // A field in a portal belongs to the store, and not to the element.
  visitAll(engine.root, (node) => controls.add(elementOf(node.engine)));
  for (const control of controls) findPipeline(control)?.reread();
}

/** Checks the fields in a form that are not of its declaration. It gives a promise if one of them is pending. */
export function validateOutsiders(form: HTMLFormElement): Promise<unknown> | undefined {
  const outsiders = controlsOf(form).flatMap((control) => {
    const store = storeOf(control);
    return store && !engineOf(store).owner ? [store] : [];
  });
  const checks = outsiders.map((store) => store.validate());
  const isPending = outsiders.some((store) => store.getSnapshot().isPending);
  return isPending ? Promise.all(checks) : undefined;
}

/** The control that has focus, if its error shows already. */
export function focusedError(form: HTMLFormElement): Element | undefined {
  const focused = findControl(form, (control) => !!storeOf(control) && holdsFocus(control));
  return focused && storeOf(focused)?.getSnapshot().error ? focused : undefined;
}

/** A fieldset can be disabled without its fields being rendered, and may stand around the form or beside it. */
export function watchFieldsets(form: HTMLFormElement, onChange: () => void): Stop {
  const observer = new MutationObserver((records) => {
    if (records.some(({ target }) => isTag(target, 'fieldset'))) onChange();
  });
  observer.observe(rootOf(form), { subtree: true, attributeFilter: ['disabled'] });
  return () => observer.disconnect();
}

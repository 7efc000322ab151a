import { visitAll, type FormEngine } from '@fieldwright/core/internal';
import { elementOf } from '../field/bound-fields.ts';
import { fieldRootOf, rootOf, type Root, type TextElement } from '../support/element.ts';
import { visibleControlOf } from '../support/stand-in.ts';

/** One line of an error summary. */
export interface ListedError {
  readonly key: string;
  readonly message: string;
  /** The id to link to. */
  readonly target: string;
  readonly label?: string | undefined;
  readonly element?: HTMLElement | undefined;
}

/** A form's errors in declaration order, from its store alone, as a server can list them. */
export function listErrors({ root }: FormEngine): ListedError[] {
  const listed: ListedError[] = [];
  visitAll(root, (node) => {
    const { key } = node.store;
    const message = node.error();
    if (message && node !== root)
      listed.push({ key, message, target: key, element: elementOf(node.engine) });
  });
  return listed;
}

function labelOf(element: HTMLElement, page: Root) {
  const control: HTMLElement & Partial<Pick<TextElement, 'labels'>> = visibleControlOf(element);
  const byId = (id: string | undefined) => (id ? page.getElementById?.(id) : undefined);
  // `labels` searches the whole page, so a field's own label is tried first.
  const label =
    byId(element.dataset.labelId) ??
    fieldRootOf(control)?.querySelector('[data-part=label]') ??
    control.labels?.[0] ??
    control.closest('label') ??
    byId(control.getAttribute('aria-labelledby')?.split(' ')[0]);
  // An error is that of a whole select, and not of the first of its columns.
  const named =
    control.closest('[data-part=column]')?.closest('[data-part=box][role=group]') ?? control;
  return (named.getAttribute('aria-label') || label?.textContent)?.trim();
}

function locate(error: ListedError, page: Root): ListedError {
  const element = error.element?.isConnected
    ? error.element
    : (page.getElementById?.(error.key) ?? undefined);
  return {
    ...error,
    element,
    target: (element && visibleControlOf(element).id) || error.key,
    label: element && labelOf(element, page),
  };
}

/** The same in page order, with each field's label. Those that are not on the page come last. */
export function locateErrors(listed: readonly ListedError[], summary: Element): ListedError[] {
  const page = rootOf(summary);
  const targets = [...page.querySelectorAll('input,select,textarea,[data-form-message]')];
  const order = new Map<Element | undefined, number>(targets.map((each, index) => [each, index]));
  const placeOf = ({ element }: ListedError) => order.get(element) ?? order.size;
  return listed
    .map((error) => locate(error, page))
    .sort((first, second) => placeOf(first) - placeOf(second));
}

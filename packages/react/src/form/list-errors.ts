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
    if (message) listed.push({ key, message, target: key, element: elementOf(node.engine) });
  });
  return listed;
}

/** What `aria-labelledby` names first, on a control or within it. Only a native one has `labels`. */
function referencedLabelOf(control: Element) {
  const [id] = [control, control.querySelector('[aria-labelledby]')].flatMap(
    (each) => each?.getAttribute('aria-labelledby')?.split(' ') ?? [],
  );
  return id ? rootOf(control).getElementById?.(id) : undefined;
}

function labelOf(element: HTMLElement & Partial<Pick<TextElement, 'labels'>>) {
  // `labels` searches the whole page, so a field's own label is tried first.
  const label =
    fieldRootOf(element)?.querySelector('[data-part=label]') ??
    element.labels?.[0] ??
    element.closest('label') ??
    referencedLabelOf(element);
  return (element.getAttribute('aria-label') ?? label?.textContent)?.trim();
}

function locate(error: ListedError, page: Root): ListedError {
  const element = error.element?.isConnected
    ? error.element
    : (page.getElementById?.(error.key) ?? undefined);
  const control = element && visibleControlOf(element);
  return {
    ...error,
    element,
    target: control?.id || error.key,
    label: control && labelOf(control),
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

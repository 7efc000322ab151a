import { visitAll, type FormEngine } from '@fieldwright/core/internal';
import { elementOf } from '../field/bound-fields.ts';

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

function labelOf(element: HTMLElement) {
  // `labels` searches the whole page, so a field's own label is tried first.
  const label =
    element.closest('[data-fieldwright][data-part=root]')?.querySelector('[data-part=label]') ??
    (element as Partial<HTMLInputElement>).labels?.[0];
  return (element.getAttribute('aria-label') ?? label?.textContent)?.trim();
}

/** The same in page order, with each field's label. Those that are not on the page come last. */
export function locateErrors(listed: readonly ListedError[], summary: Element): ListedError[] {
  const page = summary.getRootNode() as Document;
  const order = new Map(
    [...page.querySelectorAll('input,select,textarea,[data-form-message]')].map((each, index) => [
      each,
      index,
    ]),
  );
  const placeOf = ({ element }: ListedError) => order.get(element!) ?? order.size;
  return listed
    .map((error) => {
      const element = error.element?.isConnected
        ? error.element
        : (page.getElementById?.(error.key) ?? undefined);
      return {
        ...error,
        element,
        target: element?.id || error.key,
        label: element && labelOf(element),
      };
    })
    .sort((first, second) => placeOf(first) - placeOf(second));
}

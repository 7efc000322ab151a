// An element may be of another window, so nothing here uses `instanceof`.

/** The elements that Fieldwright binds to. */
export type TextElement = HTMLInputElement | HTMLTextAreaElement;

/** What holds a node: its document, its shadow root, or the top of a tree that is on no page. */
export type Root = Node & ParentNode & Partial<Document & Pick<ShadowRoot, 'host'>>;

export const rootOf = (node: Node): Root => node.getRootNode() as Root;

/** A node's document, or the node itself if it is one. */
export const documentOf = (node: Node): Document => node.ownerDocument ?? (node as Document);

// A form's control can hide any of its properties by its name, so this reads none.
export const isElement = (target: EventTarget | null | undefined): target is HTMLElement =>
  !!target && 'outerHTML' in target;

/** For any tag but `form`, for which there is `isForm`. */
export const isTag = <Tag extends Exclude<keyof HTMLElementTagNameMap, 'form'>>(
  target: EventTarget | null | undefined,
  tag: Tag,
): target is HTMLElementTagNameMap[Tag] => isElement(target) && target.localName === tag;

/** The nearest element that matches, from an event's target upwards. */
export const closestTo = <Found extends Element = HTMLElement>(
  target: EventTarget | null,
  selector: string,
): Found | null => (isElement(target) ? target.closest<Found>(selector) : null);

export const contains = (parent: Element | null | undefined, target: EventTarget | null): boolean =>
  !!parent && isElement(target) && parent.contains(target);

/** Asks the element's own root, so that it holds in a shadow root and in an iframe. */
export const hasFocus = (element: Element): boolean => rootOf(element).activeElement === element;

/** Whether focus is on an element or inside it. */
export const hasFocusWithin = (element: Element): boolean =>
  contains(element, rootOf(element).activeElement ?? null);

/** During a `blur`: the person went to another window, and has not left the field. */
export const isWindowBlur = (target: EventTarget | null): boolean =>
  isElement(target) && hasFocus(target) && !target.ownerDocument.hasFocus();

/** A checkbox's `value` is no text of the person's, and a file input's can't be set. */
export const holdsText = (element: TextElement): boolean =>
  !/checkbox|radio|file|button|submit/.test(element.type);

/** The box of the field component that an element is in. */
export const boxOf = (element: Element): HTMLElement | null => element.closest('[data-part=box]');

/** The root of the field component that an element is in. */
export const fieldRootOf = (element: Element): HTMLElement | null =>
  element.closest('[data-fieldwright][data-part=root]');

/** By the attribute, which browsers don't all heed on a select, a checkbox or a radio button. */
export const isReadOnly = (control: Element): boolean => control.hasAttribute('readonly');

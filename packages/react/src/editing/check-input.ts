import { isElement, type TextElement } from '../support/element.ts';

/** Whether an element has a value that the person edits. A select has, and so may a custom element. */
export const isInput = (element: object): element is TextElement =>
  'value' in element &&
  typeof element.value === 'string' &&
  !('type' in element && /^(button|submit|reset|output)$/.test(String(element.type)));

export function notAnInput(element: EventTarget): TypeError {
  const found = isElement(element) ? `a <${element.localName}>` : 'what is no element';
  return new TypeError(
    `Fieldwright's input props or ref have reached ${found}, and need an <input> or a <textarea>. ` +
      "If a component wraps one, pass them on to it, as with MUI's inputRef and slotProps.htmlInput. " +
      'For any other control, such as a button or a slider, spread the controlProps of useControl.',
  );
}

/** Nothing could work on an element with no value. A button has one, and a form that holds it still works. */
export function reportNotAnInput(element: EventTarget): void {
  if (!('value' in element)) throw notAnInput(element);
  console.error(notAnInput(element));
}

import { closestTo, isTag, rootOf, type TextElement } from './element.ts';
import { listen, type Stop } from './listen.ts';

/** By its class, since a control named `localName` would hide the form's own. */
export const isForm = (node: Node): node is HTMLFormElement =>
  Object.prototype.toString.call(node) === '[object HTMLFormElement]';

// Through the prototype, since a control named `elements` would hide the form's own.
const elementsOf = (form: HTMLFormElement): unknown =>
  Reflect.get(HTMLFormElement.prototype, 'elements', form);

/** Buttons, selects and fieldsets are among them. They have all that is read of a control here. */
export const controlsOf = (form: HTMLFormElement): TextElement[] =>
  Array.prototype.slice.call(elementsOf(form)) as TextElement[];

/** Not through `controlsOf`, which would copy a long form once for each of its errors. */
export const findControl = (
  form: HTMLFormElement,
  matches: (control: TextElement) => boolean,
): TextElement | undefined =>
  Array.prototype.find.call(elementsOf(form), matches) as TextElement | undefined;

export type Submitter = HTMLButtonElement | HTMLInputElement;

export const submitterOf = ({ submitter }: SubmitEvent): Submitter | undefined =>
  isTag(submitter, 'button') || isTag(submitter, 'input') ? submitter : undefined;

export const formOf = (event: SubmitEvent | FormDataEvent): HTMLFormElement =>
  event.target as HTMLFormElement;

/** Hears an event from each control that a form owns. With the `form` attribute, that may stand anywhere. */
export const listenToControls = (
  form: HTMLFormElement,
  type: 'click' | 'input',
  listener: (target: EventTarget | null) => void,
): Stop =>
  listen(rootOf(form), {
    [type]({ target }: Event) {
      const control = closestTo<TextElement>(target, 'button,input,select,textarea');
      // What is edited without being a native control, as rich text is, goes by where it stands.
      const owner = control?.hasAttribute('form') ? control.form : undefined;
      if ((owner ?? closestTo(target, 'form')) === form) listener(target);
    },
  });

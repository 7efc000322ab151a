import { holdsText, type TextElement } from '../support/element.ts';
import { moveFocus } from '../support/focus.ts';
import { controlsOf } from '../support/form-controls.ts';
import { share } from '../support/share.ts';

/** What Return does in a text input. */
export type ReturnAction = 'submit' | 'next' | 'dismiss';

const FIELDS =
  'input:not([type=hidden],[type=submit],[type=reset],[type=button],[type=image],[type=file]),select,textarea';

/** Those whose hint is ours to change. One that came with its own keeps it. */
const labelled = new WeakSet<Element>();

/** What Return does in an input, where that is not the web's own. */
function actionOf(element: Element) {
  const action = element.closest('[data-return-action]')?.getAttribute('data-return-action');
  if (!element.matches(FIELDS) || element.localName !== 'input') return undefined;
  // A checkbox has no keyboard to put away.
  return action === 'next' || (action === 'dismiss' && holdsText(element as TextElement))
    ? action
    : undefined;
}

const isStop = (field: HTMLElement) =>
  (field.tabIndex >= 0 || field.hasAttribute('data-stand-in')) &&
  !field.matches(':disabled,[readonly]') &&
  !field.closest('[hidden],[inert]') &&
  (field.checkVisibility?.({ visibilityProperty: true }) ??
    getComputedStyle(field).display !== 'none');

/** A group of radio buttons is one stop: the one that is chosen, if one is. */
function stopAfter(fields: readonly HTMLInputElement[], field: HTMLInputElement) {
  const isInGroupOf = (radio: HTMLInputElement) => (other: HTMLInputElement) =>
    radio.type === 'radio' && other.type === 'radio' && other.name === radio.name;
  const next = fields
    .slice(fields.indexOf(field) + 1)
    .find((other) => !isInGroupOf(field)(other) && isStop(other));
  return (next && fields.filter(isInGroupOf(next)).find((radio) => radio.checked)) ?? next;
}

/** The field before or after one, in its form or else on its page. */
export function neighbourOf(field: TextElement, step: 1 | -1): HTMLElement | undefined {
  const root = field.form ?? (field.getRootNode() as ParentNode);
  const fields = [...root.querySelectorAll<HTMLInputElement>(FIELDS)].filter(
    ({ form }) => form === field.form,
  );
  return stopAfter(step > 0 ? fields : fields.reverse(), field as HTMLInputElement);
}

/** Makes Return go to the next field or dismiss, in the inputs of a form or a page that have `data-return-action` on or above them. */
export const shareReturnKey = share((scope: Node & ParentNode) => {
  const form = scope.nodeName === 'FORM' ? (scope as HTMLFormElement) : null;
  const allFields = () =>
    [...scope.querySelectorAll<HTMLInputElement>(FIELDS)].filter((field) => field.form === form);

  const relabel = () => {
    const fields = allFields();
    const last = [...fields].reverse().find(isStop);
    for (const field of fields) {
      if (field.hasAttribute('enterkeyhint') && !labelled.has(field)) continue;
      labelled.add(field);
      const action = actionOf(field);
      const hint = action && (action === 'next' && field !== last ? 'next' : 'done');
      if (!hint) field.removeAttribute('enterkeyhint');
      else if (hint !== field.getAttribute('enterkeyhint'))
        field.setAttribute('enterkeyhint', hint);
    }
  };

  const onKeyDown = (event: KeyboardEvent) => {
    const [field] = event.composedPath() as HTMLInputElement[];
    const isPlain = !(
      event.isComposing ||
      event.defaultPrevented ||
      event.ctrlKey ||
      event.metaKey
    );
    if (
      event.key !== 'Enter' ||
      !isPlain ||
      !scope.contains(field!) ||
      field!.form !== form ||
      !actionOf(field!)
    )
      return;
    event.preventDefault();
    // A key that is held must not run through the form and send it.
    if (event.repeat) return;
    if (actionOf(field!) === 'dismiss') return field!.blur();
    const next = neighbourOf(field!, 1);
    if (next) return moveFocus(next);
    const button = form && controlsOf(form).find(({ type }) => type === 'submit');
    if (button) button.click();
    else if (form) form.requestSubmit();
    else field!.blur();
  };

  // A message that comes or goes changes no field, and must not cost a pass over them all.
  const touchesFields = ({ type, addedNodes, removedNodes }: MutationRecord) =>
    type === 'attributes' ||
    [...addedNodes, ...removedNodes].some((node) =>
      (node as Partial<Element>).matches?.(`${FIELDS},:has(input,select,textarea)`),
    );
  const observer = new MutationObserver((records) => records.some(touchesFields) && relabel());
  observer.observe(scope, {
    subtree: true,
    childList: true,
    attributeFilter: ['hidden', 'disabled', 'readonly', 'inert', 'data-return-action'],
  });
  relabel();

  // On the window and while bubbling, so that the app's own handlers can have the key first.
  const view = scope.ownerDocument?.defaultView;
  view?.addEventListener('keydown', onKeyDown);
  // A field can be hidden by CSS alone.
  scope.addEventListener('focusin', relabel);
  return () => {
    view?.removeEventListener('keydown', onKeyDown);
    scope.removeEventListener('focusin', relabel);
    observer.disconnect();
    relabel();
  };
});

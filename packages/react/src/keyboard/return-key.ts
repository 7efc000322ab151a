import { holdsText, isElement, isTag } from '../support/element.ts';
import { moveFocus } from '../support/focus.ts';
import { findControl, isForm } from '../support/form-controls.ts';
import { isImeKey } from '../support/ime.ts';
import { share } from '../support/share.ts';
import { anyDialogOf, FIELDS, fieldsIn, isStop, neighbourOf, withinDialog } from './field-order.ts';

/** What Return does in a text input. */
export type ReturnAction = 'submit' | 'next' | 'dismiss';

type Scope = Node & ParentNode;

/** Those whose hint is ours to change. One that came with its own keeps it. */
const labelled = new WeakSet<Element>();

/** What Return does in an input, where that is not the web's own. */
function actionOf(element: Element) {
  if (!isTag(element, 'input') || !element.matches(FIELDS)) return undefined;
  const nearest = element.closest('[data-return-action]');
  // The form that it stands in may not be its own.
  const holder = nearest && !isForm(nearest) ? nearest : element.form;
  const action = holder?.getAttribute('data-return-action');
  if (action === 'next') return action;
  // A checkbox has no keyboard to put away.
  return action === 'dismiss' && holdsText(element) ? action : undefined;
}

/** Makes a phone's Return key say what it will do. */
function labelReturnKeys(scope: Scope, form: HTMLFormElement | null) {
  const fields = fieldsIn(scope, form);
  const backwards = [...fields].reverse();
  const dialogs = new Set(fields.map(anyDialogOf));
  const lasts = [...dialogs].map((dialog) => withinDialog(backwards, dialog).find(isStop));
  for (const field of fields) {
    if (field.hasAttribute('enterkeyhint') && !labelled.has(field)) continue;
    labelled.add(field);
    const action = actionOf(field);
    const hint = action === 'next' && !lasts.includes(field) ? 'next' : 'done';
    if (!action) field.removeAttribute('enterkeyhint');
    else if (hint !== field.getAttribute('enterkeyhint')) field.setAttribute('enterkeyhint', hint);
  }
}

function goOnFrom(field: HTMLInputElement) {
  const { form } = field;
  const next = neighbourOf(field, 'next');
  if (next) return moveFocus(next);
  if (!form) return field.blur();
  const button = findControl(form, ({ type }) => type === 'submit');
  if (button) button.click();
  else form.requestSubmit();
}

const isPlainReturn = (event: KeyboardEvent) =>
  event.key === 'Enter' &&
  !(isImeKey(event) || event.defaultPrevented || event.ctrlKey || event.metaKey);

const holdsFields = (node: Node) =>
  isElement(node) && node.matches(`${FIELDS},:has(input,select,textarea)`);

// A message that comes or goes changes no field, and must not cost a pass over them all.
const touchesFields = ({ type, addedNodes, removedNodes }: MutationRecord) =>
  type === 'attributes' || [...addedNodes, ...removedNodes].some(holdsFields);

/** Makes Return go to the next field or dismiss, in the inputs of a form or a page that have `data-return-action` on or above them. */
export const shareReturnKey = share((scope: Scope) => {
  const form = isForm(scope) ? scope : null;
  const relabel = () => labelReturnKeys(scope, form);

  const onKeyDown = (event: KeyboardEvent) => {
    const [field] = event.composedPath();
    if (!isPlainReturn(event) || !isTag(field, 'input')) return;
    const isOwn = field.form === form && (!!form || scope.contains(field));
    const action = isOwn && actionOf(field);
    if (!action) return;
    event.preventDefault();
    // A key that is held must not run through the form and send it.
    if (event.repeat) return;
    if (action === 'dismiss') field.blur();
    else goOnFrom(field);
  };

  const observer = new MutationObserver((records) => {
    if (records.some(touchesFields)) relabel();
  });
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

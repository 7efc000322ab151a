// What a driver can't do, as the events that a browser sends for it.
import { pause } from '../check.ts';

const BUBBLES = { bubbles: true, composed: true };

/** Past React's tracking of `value`, as the browser writes. */
const write = (element, text) =>
  Reflect.set(Object.getPrototypeOf(element), 'value', text, element);

function fill(element, text, inputEvent) {
  write(element, text);
  const isSelect = element.localName === 'select';
  element.dispatchEvent(isSelect ? new Event('input', BUBBLES) : inputEvent);
  element.dispatchEvent(new Event('change', { bubbles: true }));
}

/** No driver can start autofill, so both ways are simulated in every engine. */
export const AUTOFILL = {
  // Focus stays where it is, though the field is told that it came and went. The key events have no key.
  Chromium(element, text) {
    element.dispatchEvent(new FocusEvent('focus'));
    element.dispatchEvent(new Event('keydown', BUBBLES));
    fill(element, text, new Event('input', BUBBLES));
    element.dispatchEvent(new Event('keyup', BUBBLES));
    element.dispatchEvent(new FocusEvent('blur'));
  },
  // Each field really takes focus as it is filled.
  Firefox(element, text) {
    element.focus({ preventScroll: true });
    const inputType = 'insertReplacementText';
    fill(element, text, new InputEvent('input', { ...BUBBLES, inputType, data: text }));
  },
};

const send = (event) => document.activeElement.dispatchEvent(event);

function writeAtCaret(text) {
  const element = document.activeElement;
  if (!element.isContentEditable) return write(element, text);
  const selection = getSelection();
  if (!(selection.focusNode instanceof Text)) {
    const node = new Text();
    selection.getRangeAt(0).insertNode(node);
    selection.collapse(node);
  }
  const { startContainer, startOffset, endOffset } = selection.getRangeAt(0);
  startContainer.replaceData(startOffset, endOffset - startOffset, text);
  return selection.collapse(startContainer, startOffset + text.length);
}

function eraseAtCaret({ length }) {
  const element = document.activeElement;
  if (!element.isContentEditable) return write(element, '');
  const { focusNode, focusOffset } = getSelection();
  return focusNode.deleteData(focusOffset - length, length);
}

/** One step of a composition. An editor mends its DOM in a microtask, as it can between real events. */
async function edit(inputType, data, change) {
  const init = { ...BUBBLES, inputType, data, isComposing: true };
  const cancelable = inputType === 'insertFromComposition';
  if (send(new InputEvent('beforeinput', { ...init, cancelable }))) {
    change();
    send(new InputEvent('input', init));
  }
  await pause();
}

const endComposition = (data) => send(new CompositionEvent('compositionend', { ...BUBBLES, data }));

// WebKit takes the composed text out and puts it in again, before the composition ends.
async function commitAsWebKit(data) {
  await edit('deleteCompositionText', null, () => eraseAtCaret(data));
  await edit('insertFromComposition', data, () => writeAtCaret(data));
  endComposition(data);
}

// Firefox sends its last `input` after the end.
function commitAsFirefox(data) {
  endComposition(data);
  send(new InputEvent('input', { ...BUBBLES, inputType: 'insertCompositionText', data }));
}

/** An IME in an empty control. Its keys reach handlers, and have no default action. */
export const simulatedIme = {
  async compose(data) {
    send(new CompositionEvent('compositionstart', BUBBLES));
    await pause();
    send(new CompositionEvent('compositionupdate', { ...BUBBLES, data }));
    await edit('insertCompositionText', data, () => writeAtCaret(data));
  },
  commit: navigator.userAgent.includes('Firefox') ? commitAsFirefox : commitAsWebKit,
  pressInIme(key, { isComposing }) {
    const init = { ...BUBBLES, cancelable: true, key, code: key, keyCode: 229, isComposing };
    send(new KeyboardEvent('keydown', init));
    send(new KeyboardEvent('keyup', init));
  },
};

// What a driver can't do, as the events that a browser sends for it.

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

/** An IME in an empty `<input>` or `<textarea>`. Its keys reach handlers, and have no default action. */
export const simulatedIme = {
  isImeSimulated: true,
  compose(data) {
    const edit = { ...BUBBLES, inputType: 'insertCompositionText', data, isComposing: true };
    send(new CompositionEvent('compositionstart', BUBBLES));
    send(new CompositionEvent('compositionupdate', { ...BUBBLES, data }));
    send(new InputEvent('beforeinput', edit));
    write(document.activeElement, data);
    send(new InputEvent('input', edit));
  },
  commit(data) {
    send(new CompositionEvent('compositionend', { ...BUBBLES, data }));
    send(new InputEvent('input', { ...BUBBLES, inputType: 'insertCompositionText', data }));
  },
  pressInIme(key, { isComposing }) {
    const init = { ...BUBBLES, cancelable: true, key, code: key, keyCode: 229, isComposing };
    send(new KeyboardEvent('keydown', init));
    send(new KeyboardEvent('keyup', init));
  },
};

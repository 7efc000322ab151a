const IME_KEY_CODE = 229;

/** Whether a key is the IME's. Safari ends the composition first, and then sends its key with the IME's key code. */
export const isImeKey = (event: KeyboardEvent): boolean =>
  // oxlint-disable-next-line typescript/no-deprecated
  event.isComposing || event.keyCode === IME_KEY_CODE;

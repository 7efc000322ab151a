// Everything is real here, through the DevTools protocol: keys, the mouse and the IME.
import { cdp } from 'vitest/browser';
import { compose, insert, keys } from '../../support/browser.tsx';

const KEY_CODES = { Backspace: 8, Tab: 9, Enter: 13, Escape: 27, ArrowDown: 40 };
const IME_KEY_CODE = 229;

// Commands are sent together and run in order, which saves a round trip for each.
const sendAll = (method, list) => Promise.all(list.map((params) => cdp().send(method, params)));

const stroke = (key, windowsVirtualKeyCode, text) =>
  sendAll('Input.dispatchKeyEvent', [
    { type: text ? 'keyDown' : 'rawKeyDown', key, windowsVirtualKeyCode, text },
    { type: 'keyUp', key, windowsVirtualKeyCode },
  ]);

const MOUSE_EVENTS = {
  down: ['mouseMoved', 'mousePressed'],
  up: ['mouseReleased'],
  click: ['mouseMoved', 'mousePressed', 'mouseReleased'],
};

export const chromium = {
  async type(text) {
    for (const key of text) await stroke(key, key === ' ' ? 32 : undefined, key);
  },
  press: (key) => stroke(key, KEY_CODES[key], key === 'Enter' ? '\r' : undefined),
  selectAll: () => keys('{ControlOrMeta>}a{/ControlOrMeta}'),
  mouse({ x, y }, action) {
    // The test's frame is scaled in the top page.
    const frame = window.frameElement.getBoundingClientRect();
    const scale = frame.width / window.innerWidth;
    const point = { x: frame.x + x * scale, y: frame.y + y * scale };
    return sendAll(
      'Input.dispatchMouseEvent',
      MOUSE_EVENTS[action].map((type) =>
        type === 'mouseMoved'
          ? { type, ...point }
          : { type, ...point, button: 'left', clickCount: 1, force: 0.5 },
      ),
    );
  },
  compose,
  commit: insert,
  pressInIme: (key) => stroke(key, IME_KEY_CODE),
};

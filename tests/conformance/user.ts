// What a person does, on top of an engine's driver. A driver has these, and each may be async:
//   type(text), press(key), selectAll()    real keys
//   mouse({ x, y }, 'down' | 'up' | 'click')    a real mouse, at a point of the page
//   compose(text), commit(text), pressInIme(key, { isComposing })    an IME
import { pause, settle, until } from './check.ts';

/** Long enough for a frame to be drawn between the press and the release. */
const SLOW_PRESS_MS = 40;

function centreOf(element) {
  const { x, y, width, height } = element.getBoundingClientRect();
  return { x: x + width / 2, y: y + height / 2 };
}

function isUncovered(element) {
  element.scrollIntoView({ block: 'nearest' });
  const { x, y } = centreOf(element);
  return element.contains(document.elementFromPoint(x, y));
}

async function aimAt(element) {
  await settle();
  await until(`<${element.localName}> "${element.textContent}" can be clicked`, () =>
    isUncovered(element),
  );
  return centreOf(element);
}

export const createUser = (driver) => ({
  ...driver,
  click: async (element) => driver.mouse(await aimAt(element), 'click'),
  /** Clicks where an element is, even if it takes no clicks. */
  clickAt: (element) => driver.mouse(centreOf(element), 'click'),
  /** Releases where it pressed, whatever has moved meanwhile. */
  async slowClick(element) {
    const point = await aimAt(element);
    await driver.mouse(point, 'down');
    await pause(SLOW_PRESS_MS);
    await driver.mouse(point, 'up');
  },
});

import { flushSync } from 'react-dom';
import { createRoot, hydrateRoot } from 'react-dom/client';
import { renderToString } from 'react-dom/server.browser';
import { onTestFinished } from 'vitest';
import { cdp, userEvent } from 'vitest/browser';
import '@fieldwright/react/styles.css';

// These helpers drive React with real events and no `act`, which would hide ordering faults.

export const pause = (ms = 30) => new Promise((resolve) => setTimeout(resolve, ms));

/** Waits until what is done in the next frame has been done. */
export const nextFrames = () =>
  new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve)));

export function addToPage(tag = 'div', parent = document.body) {
  const element = parent.appendChild(parent.ownerDocument.createElement(tag));
  onTestFinished(() => element.remove());
  return element;
}

function viewOf(container, root) {
  onTestFinished(() => root.unmount());
  const find = (selector) => container.querySelector(selector);
  return {
    container,
    find,
    part: (name) => find(`[data-part=${name}]`),
    get input() {
      return find('input,textarea');
    },
    render: (element) => flushSync(() => root.render(element)),
    unmount: () => root.unmount(),
  };
}

export function mount(element, container = addToPage()) {
  const view = viewOf(container, createRoot(container));
  view.render(element);
  return view;
}

/** Puts a server's HTML on the page. Returns its input, and the function that hydrates it. */
export function serve(element) {
  const container = addToPage();
  const log = console.error;
  // There is a `document` here, unlike on a server, so React 18 warns of layout effects.
  console.error = (message, ...rest) => /useLayoutEffect/.test(message) || log(message, ...rest);
  container.innerHTML = renderToString(element);
  console.error = log;
  return {
    input: container.querySelector('input,textarea'),
    async hydrate() {
      const root = hydrateRoot(container, element, { onRecoverableError: console.error });
      await pause(100);
      return viewOf(container, root);
    },
  };
}

/** The text with `|` at the caret, or `[` and `]` around the selection. */
export function textAndCaret({ value, selectionStart: start, selectionEnd: end }) {
  const selected = start === end ? '|' : `[${value.slice(start, end)}]`;
  return value.slice(0, start) + selected + value.slice(end);
}

export function placeCaret(input, start, end = start) {
  input.focus();
  input.setSelectionRange(start, end);
}

export const keys = (text) => userEvent.keyboard(text);

export const undo = () => keys('{ControlOrMeta>}z{/ControlOrMeta}');

export const redo = () => keys('{ControlOrMeta>}{Shift>}Z{/Shift}{/ControlOrMeta}');

export const compose = (text) =>
  cdp().send('Input.imeSetComposition', {
    text,
    selectionStart: text.length,
    selectionEnd: text.length,
  });

/** Commits a composition, or else enters text as an emoji picker does. */
export const insert = (text) => cdp().send('Input.insertText', { text });

/** Copies `text`, and returns the function that pastes it. */
export async function copy(text) {
  const source = addToPage('textarea');
  source.value = text;
  source.focus();
  source.select();
  await userEvent.copy();
  source.remove();
  return () => userEvent.paste();
}

/** Sets text as an extension or autofill does: past React's tracking, with these events or none. */
export function fill(input, text, ...events) {
  Reflect.set(Object.getPrototypeOf(input), 'value', text, input);
  for (const type of events) input.dispatchEvent(new Event(type, { bubbles: true }));
}

/** Lists every write that script makes to an input's text or selection from now on. */
export function watchWrites(input) {
  const writes = [];
  const prototype = Object.getPrototypeOf(input);
  const own = Object.getOwnPropertyDescriptor(input, 'value');
  const native = Object.getOwnPropertyDescriptor(prototype, 'value');
  const spyOn = (descriptor) => ({
    ...descriptor,
    set(text) {
      writes.push(text);
      descriptor.set.call(this, text);
    },
  });
  Object.defineProperty(input, 'value', spyOn(own));
  Object.defineProperty(prototype, 'value', spyOn(native));
  onTestFinished(() => void Object.defineProperty(prototype, 'value', native));
  input.setSelectionRange = (...range) => {
    writes.push(range);
    prototype.setSelectionRange.apply(input, range);
  };
  return writes;
}

/** The centre of an element in the top page, in which the test's frame is scaled. */
export function centreOf(element) {
  const frame = window.frameElement.getBoundingClientRect();
  const scale = frame.width / window.innerWidth;
  const { x, y, width, height } = element.getBoundingClientRect();
  return { x: frame.x + (x + width / 2) * scale, y: frame.y + (y + height / 2) * scale };
}

/** Presses at the element's centre, and releases at that same point whatever has moved. */
export async function slowClick(element, ms) {
  const mouse = { ...centreOf(element), button: 'left', clickCount: 1 };
  await cdp().send('Input.dispatchMouseEvent', { ...mouse, type: 'mousePressed' });
  await pause(ms);
  await cdp().send('Input.dispatchMouseEvent', { ...mouse, type: 'mouseReleased' });
}

export async function emulateMedia(name, value) {
  await cdp().send('Emulation.setEmulatedMedia', { features: [{ name, value }] });
  onTestFinished(() =>
    cdp()
      .send('Emulation.setEmulatedMedia', { features: [] })
      .then(() => {}),
  );
}

/** Lists each text that a live region takes on from now on. */
export function listenTo(region) {
  const spoken = [];
  const observer = new MutationObserver(
    () => region.textContent && spoken.push(region.textContent),
  );
  observer.observe(region, { childList: true, characterData: true, subtree: true });
  return spoken;
}

/** A form that lists what it would have posted. */
export function createForm() {
  const posts = [];
  const onSubmit = (event) => {
    event.preventDefault();
    posts.push(Object.fromEntries(new FormData(event.currentTarget)));
  };
  const Form = ({ children, ...props }) => (
    <form onSubmit={onSubmit} {...props}>
      {children}
      <button type="submit">Send</button>
      <button type="reset">Reset</button>
    </form>
  );
  return { Form, posts };
}

/** The description of each text box, from the browser's own accessibility tree. */
export async function describedToScreenReaders() {
  const { frameTree } = await cdp().send('Page.getFrameTree');
  const { frame } = frameTree.childFrames.find((child) => child.frame.url === location.href);
  const { nodes } = await cdp().send('Accessibility.getFullAXTree', { frameId: frame.id });
  return nodes
    .filter(({ role }) => role?.value === 'textbox')
    .map((node) => node.description?.value);
}

/** What axe finds wrong in some elements, by rule and target. */
export async function violationsIn(...include) {
  const { default: axe } = await import('axe-core');
  const { violations } = await axe.run({ include });
  return violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`));
}

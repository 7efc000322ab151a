// What a case does with its page, and reads from it: what is shown, posted and focused.
import { group, validateForm } from '@fieldwright/core';
import '@fieldwright/react/styles.css';
import { queryAllByRole } from '@testing-library/dom';
import { flushSync } from 'react-dom';
import { createRoot, hydrateRoot } from 'react-dom/client';
import { renderToString } from 'react-dom/server.browser';
import { App } from './app.tsx';
import { check, settle, until } from './check.ts';

const byId = (id) => document.getElementById(id);

const POPUP = '[role=listbox], [role=grid], #scope dialog[open]';

function describeFocus() {
  const focused = document.activeElement;
  if (focused.closest('[aria-hidden=true]')) return `hidden <${focused.localName}>`;
  return byId('scope').contains(focused) ? 'control' : focused.id || `<${focused.localName}>`;
}

/** The name and description that a screen reader gets. */
function describeToReader(role) {
  const found = {};
  const keep = (key) => (text) => {
    found[key] ??= text;
    return true;
  };
  queryAllByRole(byId('scope'), role, { name: keep('name'), description: keep('description') });
  return found;
}

function sceneOf(entry, host, { required = false, ...options }) {
  const strategy = required ? 'required' : 'optional';
  const { initialValue, rules } = options;
  const declared = entry.declare({ required, strategy, initialValue, ...(rules && { rules }) });
  return { ...options, entry, host, required, declared, declaration: group({ answer: declared }) };
}

export function createPage({ entry, host, user }) {
  const container = document.body.appendChild(document.createElement('div'));
  const log = { posts: [], otherClicks: 0, dialogCloses: 0 };
  const cleanups = [];
  let scene;
  let root;
  const app = () => <App scene={scene} log={log} />;
  const mounted = () => until('The page is mounted', () => log.isMounted).then(settle);

  /** What a server makes of a post. */
  function receive(data) {
    const result = validateForm(scene.declaration, data);
    return result.isValid ? result.value.answer : result.errors;
  }

  const page = {
    entry,
    user,
    log,
    byId,
    first: entry.samples[0],
    second: entry.samples[1],
    find: (selector) => byId('scope').querySelector(selector),
    findAll: (selector) => [...byId('scope').querySelectorAll(selector)],
    get control() {
      if (entry.selector) return page.find(entry.selector);
      return queryAllByRole(byId('scope'), entry.role, { hidden: true })[0];
    },
    reader: () =>
      entry.describe?.(page) ?? {
        name: describeToReader(entry.role).name,
        description: describeToReader(entry.describedRole ?? entry.role).description,
      },
    hasPopup: () => [...document.querySelectorAll(POPUP)].some((popup) => popup.checkVisibility()),
    focus: describeFocus,
    error: () =>
      page
        .findAll('[aria-live]:not([data-part]), [data-part=error]')
        .map((region) => region.textContent)
        .join(''),
    onClose: (cleanup) => cleanups.push(cleanup),

    async show(options = {}) {
      scene = sceneOf(entry, host, options);
      root = createRoot(container);
      flushSync(() => root.render(app()));
      await mounted();
    },
    async update(options) {
      scene = { ...scene, ...options };
      flushSync(() => root.render(app()));
      await settle();
    },
    serve(options = {}) {
      scene = sceneOf(entry, host, options);
      container.innerHTML = renderToString(app());
    },
    async hydrate() {
      root = hydrateRoot(container, app(), { onRecoverableError: console.error });
      await mounted();
    },
    close() {
      for (const cleanup of cleanups) cleanup();
      root?.unmount();
      container.remove();
    },

    async enter(sample) {
      await entry.enter(page, sample);
      await page.shows(sample);
    },
    /** Enters it in a way that doesn't count as being done with the field. */
    async enterAndStay(sample) {
      await (entry.enterAndStay ?? entry.enter)(page, sample);
      await page.shows(sample);
      await page.hasFocusOn('control');
    },
    shows: ({ shown }) => until('The control shows', () => entry.read(page), shown),
    showsError: (isShown = true) => until('An error shows', () => !!page.error(), isShown),
    hasFocusOn: (name) => until('Focus is on', describeFocus, name),
    submit: () => user.click(byId('submit')),
    /** Checks all that has been posted so far. */
    async posted(...samples) {
      await until('Posts', () => log.posts.length, samples.length);
      await settle();
      const values = samples.map(({ value }) => value);
      check('The server gets', log.posts.map(receive), values);
    },
    async submits(...samples) {
      await page.submit();
      await page.posted(...samples);
    },
    async isBlocked() {
      await page.submit();
      await page.showsError();
      await page.hasFocusOn('control');
      await page.posted();
    },
  };
  return page;
}

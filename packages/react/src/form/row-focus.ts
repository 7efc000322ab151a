// Keeps focus in a list as its rows come, go and move.
import { findMessage, unfold } from '../field/focus-errors.ts';
import { bringIntoView } from '../support/bring-into-view.ts';
import { rootOf } from '../support/element.ts';
import { moveFocus } from '../support/focus.ts';
import type { Stop } from '../support/listen.ts';
import { focusNear, markPlace } from './focus-near.ts';
import { controlsIn, focusRow, type RowStore } from './row-controls.ts';

interface List {
  readonly key: string;
  readonly rows: readonly RowStore[];
  readonly subscribe: (listener: () => void) => Stop;
}

export interface RowFocus {
  /** Follows the list until the function that it returns is called. */
  readonly start: () => Stop;
  /** These rows are on the page now. */
  readonly onRendered: (rows: readonly RowStore[]) => void;
  /** Focuses a row once it is on the page. */
  readonly sendTo: (row: RowStore) => void;
}

/** How the page was just before a change of rows was rendered. */
interface Before {
  readonly focused: HTMLElement;
  readonly rows: readonly RowStore[];
  /** The controls of each row that is about to go. */
  readonly leaving: ReadonlyMap<RowStore, readonly Element[]>;
  readonly place: Range;
}

function focusedIn(page: Document) {
  let focused = page.activeElement;
  while (focused?.shadowRoot?.activeElement) focused = focused.shadowRoot.activeElement;
  // What has focus is an HTML element, or one that is focused in the same way.
  return focused && focused !== page.body ? (focused as HTMLElement) : undefined;
}

/** A dialog's focus trap takes what has been dropped in it. */
function isFocusLost({ focused, place }: Before) {
  const now = focusedIn(focused.ownerDocument);
  if (now === focused) return now.matches(':disabled');
  return !now || (now.matches('[role=dialog]') && now.contains(place.startContainer));
}

function firstControlOf(rows: readonly RowStore[]) {
  for (const row of rows) {
    const [control] = controlsIn(row);
    if (control) return control;
  }
  return undefined;
}

/** Notes what has focus, unless rows have only been added, which disturbs nothing. */
function noteBefore(rows: readonly RowStore[], next: readonly RowStore[]): Before | undefined {
  const known = new Set(rows);
  const staying = next.filter((row) => known.delete(row));
  if (rows.every((row, index) => row === staying[index])) return undefined;
  const focused = focusedIn(firstControlOf(rows)?.ownerDocument ?? document);
  if (!focused) return undefined;
  const gone = [...known];
  const leaving = new Map(gone.map((row) => [row, controlsIn(row)]));
  return { focused, rows, leaving, place: markPlace(firstControlOf(gone) ?? focused) };
}

/** The row that was taken off the page in one piece with what had focus. */
function findRemovedHolder({ focused, leaving }: Before) {
  const piece = rootOf(focused);
  return [...leaving].find(([, controls]) => controls.some((each) => piece.contains(each)))?.[0];
}

/** The one row whose controls are nearest to an element. */
function findHolder(element: Element, rows: readonly RowStore[]) {
  const controls = rows.map(controlsIn);
  for (let box: Element | null = element; box; box = box.parentElement) {
    const around = box;
    const within = rows.filter((_row, at) => controls[at]?.some((each) => around.contains(each)));
    if (within.length) return within.length === 1 ? within[0] : undefined;
  }
  return undefined;
}

/** A browser drops the focus of what is moved, and of a Move up button that is disabled at the top. */
function keepFocus(before: Before, rows: readonly RowStore[]) {
  const { focused } = before;
  moveFocus(focused);
  const row = isFocusLost(before) && findHolder(focused, rows);
  if (row) focusRow(row);
}

export function createRowFocus(list: List): RowFocus {
  let rendered = list.rows;
  let before: Before | undefined;
  let added: RowStore | undefined;
  let isStarted = false;

  function focusAdded() {
    if (!added) return;
    controlsIn(added).slice(0, 1).forEach(unfold);
    const control = focusRow(added);
    if (!control) return;
    bringIntoView(control);
    added = undefined;
  }

  function focusNeighbour({ rows, place }: Before, removed: RowStore) {
    const index = rows.indexOf(removed);
    const present = new Set(rendered);
    const neighbours = [...rows.slice(index), ...rows.slice(0, index).reverse(), ...rendered];
    if (!neighbours.some((row) => present.has(row) && focusRow(row)))
      focusNear(place, findMessage(list.key));
  }

  function mendFocus(was: Before) {
    if (!isFocusLost(was)) return;
    if (was.focused.isConnected) return keepFocus(was, rendered);
    const holder = findRemovedHolder(was);
    if (holder) focusNeighbour(was, holder);
    // A row may have no element around it, or have its button in a portal. Another list that has
    // lost rows in this render goes first, if it can tell that focus was in one of them.
    queueMicrotask(() => {
      const [removed] = was.leaving.keys();
      if (isStarted && removed && isFocusLost(was)) focusNeighbour(was, holder ?? removed);
    });
  }

  return {
    start() {
      let { rows } = list;
      isStarted = true;
      const stop = list.subscribe(() => {
        if (list.rows === rows) return;
        ({ rows } = list);
        // Once what had focus has gone, there is nothing newer to note.
        if (before?.focused.isConnected !== false) before = noteBefore(rendered, rows);
      });
      return () => {
        isStarted = false;
        stop();
      };
    },
    onRendered(rows) {
      rendered = rows;
      // A load in the same commit may have changed the rows again.
      if (rows !== list.rows) return;
      const was = before;
      before = undefined;
      focusAdded();
      if (was) mendFocus(was);
    },
    sendTo(row) {
      added = row;
      // Its controls may be bound after this list's effect, or in a later render.
      queueMicrotask(focusAdded);
      requestAnimationFrame(() => {
        focusAdded();
        if (added === row) added = undefined;
      });
    },
  };
}

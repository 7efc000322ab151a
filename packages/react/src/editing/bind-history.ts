import { writeState, type TextElement } from '../support/element.ts';
import { forget, record, redo, undo, type History } from './history.ts';
import { listen, stopAll } from '../support/listen.ts';
import { ride, roadOf } from './attach.ts';
import { reread, tell, write } from './pipeline.ts';
import { share } from '../support/share.ts';

/** Outlives a binding, which a hidden `<Activity>` ends. It holds only for the text it led to. */
const histories = new WeakMap<
  TextElement,
  { history: History; text?: string; replay?: (move: Move) => void }
>();

/** For buttons. An element has a history only while `bindHistory` holds it. */
export function historyOf(
  element: TextElement,
): Record<'can' | 'go', (way: 'undo' | 'redo') => boolean> {
  const { history, replay } = histories.get(element) ?? {};
  const can = (way: 'undo' | 'redo') =>
    !!replay && !element.readOnly && !!history?.[way === 'undo' ? 'done' : 'undone'].length;
  return {
    can,
    go(way) {
      const isPossible = can(way);
      if (isPossible) replay!(way === 'undo' ? undo : redo);
      return isPossible;
    },
  };
}

type Move = typeof undo;

const MOVES: Record<string, Move> = { historyUndo: undo, historyRedo: redo };

function shortcutOf(event: KeyboardEvent) {
  if (!(event.ctrlKey || event.metaKey) || event.altKey) return undefined;
  // On a Cyrillic or Greek layout the shortcut is wherever Z is on a Latin one.
  const key = /^[ -~]$/.test(event.key) ? event.key : event.code.replace('Key', '');
  if (/^z$/i.test(key)) return event.shiftKey ? redo : undo;
  return /^y$/i.test(key) && event.ctrlKey ? redo : undefined;
}

/**
 * Writing to an element wipes the browser's undo history, so whatever alters edits brings this
 * one. Elements whose edits are never altered keep the browser's.
 */
export const bindHistory = share((element: TextElement) => {
  const road = roadOf(element);
  const kept = histories.get(element);
  const history = kept?.text === element.value ? kept.history : { done: [], undone: [] };
  // The text that an undo or redo is writing, which is no new step.
  let replayed: string | undefined;

  const replay = (move: Move) => {
    reread(road);
    const state = move(history, element.value);
    if (!state) return;
    replayed = state.text;
    write(road, state.text, { selection: state });
    replayed = undefined;
  };

  const takeOver = (event: Event, move: Move | undefined) => {
    if (!move || road.isComposing || element.readOnly) return;
    event.preventDefault();
    replay(move);
    tell(road, (rider) => rider.onReplay?.());
  };

  histories.set(element, { history, replay });
  return stopAll(
    () => histories.set(element, { history, text: road.settled.text }),
    ride(element, {
      record(before, after, inputType) {
        if (after.text === replayed) return;
        // As in the browser's own history, undo doesn't cross a program's write.
        if (inputType === undefined) forget(history);
        else record(history, before, after, inputType);
      },
      // `execCommand('undo')` sends no `beforeinput` in Chrome, so its work has to be taken back.
      intercept(inputType) {
        const move = MOVES[inputType];
        if (!move) return false;
        writeState(element, road.settled, road.published);
        replay(move);
        return true;
      },
      onReset: () => forget(history),
    }),
    listen(element, {
      keydown: (event) => takeOver(event, shortcutOf(event)),
      beforeinput: (event) => takeOver(event, MOVES[event.inputType]),
    }),
  );
});

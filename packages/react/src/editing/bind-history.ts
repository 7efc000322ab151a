import type { TextElement } from '../support/element.ts';
import { listen, stopAll } from '../support/listen.ts';
import { share } from '../support/share.ts';
import { attach } from './attach.ts';
import { forget, record, redo, undo, type History } from './history.ts';
import { pipelineOf } from './pipeline.ts';
import { writeState } from './text-state.ts';

export type HistoryAction = 'undo' | 'redo';

interface BoundHistory {
  readonly history: History;
  readonly replay: (action: HistoryAction) => void;
}

const bound = new WeakMap<TextElement, BoundHistory>();

/** A history outlives its binding, which a hidden `<Activity>` ends. It holds only for the text it led to. */
const suspended = new WeakMap<TextElement, { readonly history: History; readonly text: string }>();

/** An element has a history only while `bindHistory` holds it. */
export const historyOf = (element: TextElement): BoundHistory | undefined => bound.get(element);

const ACTIONS_BY_INPUT_TYPE: Record<string, HistoryAction> = {
  historyUndo: 'undo',
  historyRedo: 'redo',
};

const PRINTABLE_ASCII = /^[ -~]$/;

function actionOfShortcut(event: KeyboardEvent): HistoryAction | undefined {
  if (!(event.ctrlKey || event.metaKey) || event.altKey) return undefined;
  // On a Cyrillic or Greek layout the shortcut is wherever Z is on a Latin one.
  const key = PRINTABLE_ASCII.test(event.key) ? event.key : event.code.replace('Key', '');
  const letter = key.toLowerCase();
  if (letter === 'z') return event.shiftKey ? 'redo' : 'undo';
  return letter === 'y' && event.ctrlKey ? 'redo' : undefined;
}

/**
 * Writing to an element wipes the browser's undo history, so whatever alters edits brings this
 * one. Elements whose edits are never altered keep the browser's.
 */
export const bindHistory = share((element: TextElement) => {
  const pipeline = pipelineOf(element);
  const earlier = suspended.get(element);
  const history = earlier?.text === element.value ? earlier.history : { done: [], undone: [] };
  // The text that an undo or redo is writing, which is no new step.
  let replayed: string | undefined;

  const replay = (action: HistoryAction) => {
    pipeline.reread();
    const state = action === 'undo' ? undo(history, element.value) : redo(history, element.value);
    if (!state) return;
    replayed = state.text;
    pipeline.write(state.text, { selection: state });
    replayed = undefined;
  };

  const takeOver = (event: Event, action: HistoryAction | undefined) => {
    if (!action || pipeline.isComposing || element.readOnly) return;
    event.preventDefault();
    replay(action);
    pipeline.notify((plugin) => plugin.onReplay?.());
  };

  const suspend = () => {
    bound.delete(element);
    suspended.set(element, { history, text: pipeline.settled.text });
  };

  suspended.delete(element);
  bound.set(element, { history, replay });
  return stopAll(
    suspend,
    attach(element, {
      record(before, after, inputType) {
        if (after.text === replayed) return;
        // As in the browser's own history, undo doesn't cross a program's write.
        if (inputType === undefined) forget(history);
        else record(history, before, after, inputType);
      },
      // `execCommand('undo')` sends no `beforeinput` in Chrome, so its work has to be taken back.
      intercept(inputType) {
        const action = ACTIONS_BY_INPUT_TYPE[inputType];
        if (!action) return false;
        writeState(element, pipeline.settled, pipeline.published);
        replay(action);
        return true;
      },
      onReset: () => forget(history),
    }),
    listen(element, {
      keydown: (event) => takeOver(event, actionOfShortcut(event)),
      beforeinput: (event) => takeOver(event, ACTIONS_BY_INPUT_TYPE[event.inputType]),
    }),
  );
});

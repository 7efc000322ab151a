import { findChange, type Change, type TextState } from '@fieldwright/core/internal';

/** One undoable step. It holds the change, not the text, so that long texts stay cheap. */
interface Step extends Change {
  readonly inputType: string;
  /** The selection that undoing brings back. */
  readonly start: number;
  readonly end: number;
  /** Where redoing leaves the caret. Under a mask, that is not where the change ends. */
  readonly caret: number;
}

export interface History {
  readonly done: Step[];
  readonly undone: Step[];
}

const MOST_STEPS = 500;
/** Of all steps together. The last one is kept whatever its size. */
const MOST_CHARACTERS = 2_000_000;

// A slice keeps alive the whole text that it was cut from.
const detached = (text: string) => ` ${text}`.slice(1);

/** A run of typing is one step for each word, and a run of Backspaces is one step. */
function continues(last: Step, next: Step, text: string) {
  if (last.inputType !== next.inputType || last.caret !== next.start || last.caret !== next.end)
    return false;
  const startsWord = /\s/.test(text.charAt(next.start - 1)) && /^\S/.test(next.inserted);
  return next.inputType === 'insertText' ? !startsWord : next.inputType === 'deleteContentBackward';
}

/** Two steps as one. `text` is what stood between them. */
function join(last: Step, next: Step, text: string): Step {
  const at = Math.min(last.at, next.at);
  const lastEnd = last.at + last.inserted.length;
  const nextEnd = next.at + next.removed.length;
  const end = Math.max(lastEnd, nextEnd);
  return {
    ...last,
    at,
    removed: text.slice(at, last.at) + last.removed + text.slice(lastEnd, end),
    inserted: text.slice(at, next.at) + next.inserted + text.slice(nextEnd, end),
    caret: next.caret,
  };
}

export function forget(history: History): void {
  history.done.length = history.undone.length = 0;
}

export function record(
  { done, undone }: History,
  before: TextState,
  after: TextState,
  inputType: string,
): void {
  const { text, start, end } = before;
  let step = { ...findChange(before, after), inputType, start, end, caret: after.end };
  const last = done.at(-1);
  if (last && !undone.length && continues(last, step, text)) step = join(done.pop()!, step, text);
  done.push({ ...step, removed: detached(step.removed), inserted: detached(step.inserted) });
  const size = () =>
    done.reduce((sum, { removed, inserted }) => sum + removed.length + inserted.length, 0);
  while (done.length > MOST_STEPS || (done.length > 1 && size() > MOST_CHARACTERS)) done.shift();
  undone.length = 0;
}

const splice = (text: string, at: number, from: string, to: string) =>
  text.slice(0, at) + to + text.slice(at + from.length);

export function undo({ done, undone }: History, text: string): TextState | undefined {
  const step = done.pop();
  if (!step) return undefined;
  undone.push(step);
  const { at, inserted, removed, start, end } = step;
  return { text: splice(text, at, inserted, removed), start, end };
}

export function redo({ done, undone }: History, text: string): TextState | undefined {
  const step = undone.pop();
  if (!step) return undefined;
  done.push(step);
  const { at, inserted, removed, caret } = step;
  return { text: splice(text, at, removed, inserted), start: caret, end: caret };
}

import type { Listeners } from '../support/listen.ts';
import { offeredLines } from './line-breaks.ts';
import { findPipeline, type EditPipeline } from './pipeline.ts';

// A real event runs microtasks between its listeners. A store that changed now would have React
// render, and put a controlled input's old text back before `onChange` had seen the new. So the stores
// hear from React's `onInput`; the timer covers its absence, and a parent that refuses the edit.
function publish(pipeline: EditPipeline, event: Event) {
  if (!event.isTrusted) pipeline.reread();
  setTimeout(() => pipeline.reread());
}

function noteLines(pipeline: EditPipeline, event: Event) {
  pipeline.offeredLines = offeredLines(event);
}

function beforeEdit(pipeline: EditPipeline, event: InputEvent) {
  if (!pipeline.isComposing) pipeline.noteSelection();
  // A phone's keyboard pastes with no `paste` event.
  pipeline.offeredLines = offeredLines(event) ?? pipeline.offeredLines;
}

function startComposition(pipeline: EditPipeline) {
  if (!pipeline.isComposing) pipeline.noteSelection();
  pipeline.isComposing = true;
}

// Chrome: input, compositionend. Firefox: compositionend, input. Safari: two inputs, compositionend.
function endComposition(pipeline: EditPipeline, event: Event) {
  if (!pipeline.isComposing) return;
  pipeline.endComposition();
  publish(pipeline, event);
}

function onEdit(pipeline: EditPipeline, event: Event & Partial<InputEvent>) {
  const { inputType = '', isComposing } = event;
  // Moving text by drag is a deletion and then an insertion. Like a composition, they are one edit.
  const isDrag = inputType === 'deleteByDrag';
  if (isDrag) setTimeout(() => endComposition(pipeline, event));
  if (isComposing || isDrag) pipeline.isComposing = true;
  // A composition that a script cut short sends no compositionend.
  else if (event.isTrusted && !inputType.includes('Composition')) pipeline.isComposing = false;
  if (!pipeline.isComposing) pipeline.takeEdit(inputType);
  publish(pipeline, event);
}

// A form with no submit button is validated straight after Enter.
function onKeyDown(pipeline: EditPipeline, { key }: KeyboardEvent) {
  if (key === 'Enter') pipeline.reread();
}

/* @__NO_SIDE_EFFECTS__ */
function withPipeline<E extends Event>(handle: (pipeline: EditPipeline, event: E) => void) {
  return (event: E) => {
    const pipeline = findPipeline(event.currentTarget);
    if (pipeline) handle(pipeline, event);
  };
}

/** They feed an element's edits, from any source, into its pipeline. All elements share them. */
export const EDIT_LISTENERS: Listeners = {
  paste: withPipeline(noteLines),
  drop: withPipeline(noteLines),
  beforeinput: withPipeline(beforeEdit),
  compositionstart: withPipeline(startComposition),
  compositionend: withPipeline(endComposition),
  blur: withPipeline(endComposition),
  input: withPipeline<Event>(onEdit),
  // Some autofill sends only this.
  change: withPipeline<Event>(onEdit),
  focus: withPipeline((pipeline) => pipeline.reread()),
  keydown: withPipeline(onKeyDown),
};

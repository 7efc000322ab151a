import { readState } from '../support/element.ts';
import { offeredLines } from './line-breaks.ts';
import type { Listeners } from '../support/listen.ts';
import { reportWrite, reread, roads, takeEdit, type Road } from './pipeline.ts';

// A real event runs microtasks between its listeners. A store told now would have React render,
// and put a controlled input's old text back before `onChange` had seen the new. So the stores
// hear from React's `onInput`; the timer covers its absence, and a parent that refuses the edit.
function publish(road: Road, event: Event) {
  if (!event.isTrusted) reread(road);
  setTimeout(reread, 0, road);
}

function noteSelection(road: Road) {
  if (road.isComposing) return;
  reread(road);
  // A mask may have left a note of its own in the state.
  road.settled = { ...road.settled, ...readState(road.element) };
}

// Chrome: input, compositionend. Firefox: compositionend, input. Safari: two inputs, compositionend.
function endComposition(road: Road, event: Event) {
  if (!road.isComposing) return;
  const heldWrite = road.element.value === road.published && road.heldWrite;
  road.isComposing = false;
  road.heldWrite = undefined;
  if (heldWrite) heldWrite();
  else if (takeEdit(road, 'insertCompositionText')) reportWrite(road);
  publish(road, event);
}

function onEdit(road: Road, event: Event & Partial<InputEvent>) {
  const { inputType = '', isComposing } = event;
  // Moving text by drag is a deletion and then an insertion. Like a composition, they are one edit.
  const isDrag = inputType === 'deleteByDrag';
  if (isDrag) setTimeout(endComposition, 0, road, event);
  if (isComposing || isDrag) road.isComposing = true;
  // A composition that a script cut short sends no compositionend.
  else if (event.isTrusted && !inputType.includes('Composition')) road.isComposing = false;
  if (!road.isComposing) takeEdit(road, inputType);
  publish(road, event);
}

const roadAt = (event: Event) => roads.get(event.currentTarget!)!;

/** They feed an element's edits, from any source, into its road. All elements share them. */
export const EDIT_LISTENERS: Listeners = {
  paste: (event) => (roadAt(event).lines = offeredLines(event)),
  drop: (event) => (roadAt(event).lines = offeredLines(event)),
  beforeinput(event) {
    const road = roadAt(event);
    noteSelection(road);
    // A phone's keyboard pastes with no `paste` event.
    road.lines = offeredLines(event) ?? road.lines;
  },
  compositionstart(event) {
    noteSelection(roadAt(event));
    roadAt(event).isComposing = true;
  },
  compositionend: (event) => endComposition(roadAt(event), event),
  blur: (event) => endComposition(roadAt(event), event),
  input: (event) => onEdit(roadAt(event), event),
  // Some autofill sends only this.
  change: (event) => onEdit(roadAt(event), event),
  focus: (event) => reread(roadAt(event)),
  // A form with no submit button is validated straight after this.
  keydown: (event) => event.key === 'Enter' && reread(roadAt(event)),
};

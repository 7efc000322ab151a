import {
  applyEdit,
  type EditSteps,
  type Refusal,
  type TextState,
} from '@fieldwright/core/internal';
import { readState, select, writeState, type TextElement } from '../support/element.ts';
import { withLineBreaks } from './line-breaks.ts';

/** What a hook adds to an element's road. Every member is optional. */
export interface Rider extends EditSteps {
  /** The history stage. `inputType` is missing for text that a program wrote. */
  record?(before: TextState, after: TextState, inputType?: string): void;
  /** Takes over an edit that the browser has made. Returns whether it did. */
  intercept?(inputType: string): boolean;
  /** The store stage. It also follows a composition, before the other stages have seen it. Tidied text is no edit. */
  onText?(text: string, isTidied: boolean): void;
  onRefusal?(refusal: Refusal): void;
  /** A shortcut or a menu has undone or redone a step. */
  onReplay?(): void;
  /** React has committed a render of the hook's owner. */
  onCommit?(): void;
  /** The element has been looked at, whether or not its text had changed. */
  onRead?(): void;
  /** The road has begun to listen to its element. */
  onWake?(): void;
  onSubmit?(): void;
  /** The value that a reset should leave, in place of the store's initial one. */
  valueAfterReset?(): string | undefined;
  onReset?(): void;
}

/**
 * The one way in for an element's edits: clean, mask, limit, history, store.
 * It is kept by element, so hooks share it and attaching a ref again changes nothing.
 */
export interface Road {
  readonly element: TextElement;
  readonly riders: Set<Rider>;
  /** The last state that came through. A composition stays outside it until it is committed. */
  settled: TextState;
  /** The last text that the stores were told. */
  published: string;
  /** The last text that a program wrote. */
  written?: string;
  /** The text that a mask is laying out anew, with the same value. */
  tidied?: string | undefined;
  /** The lines that the edit under way brings, before the browser has joined them. */
  lines?: string | undefined;
  isComposing?: boolean;
  /** The store that it was last bound to. That outlives the binding, which a hidden `<Activity>` ends. */
  lastEngine?: object;
  /** Leaves the listeners that it shares with its page, while it has any rider. */
  leave?: (() => void) | undefined;
  /** Its element has its listeners. */
  isAwake?: boolean;
  /** A refusal that the riders have yet to hear of. */
  refusal?: Refusal | undefined;
  /** A form's `reset` event that the riders have yet to hear of. */
  reset?: Event | undefined;
  /** A write that is waiting for a composition to end. */
  heldWrite?: (() => void) | undefined;
}

export const roads = new WeakMap<EventTarget, Road>();

export const tell = (road: Road | undefined, call: (rider: Rider) => void): void =>
  road?.riders.forEach(call);

function settle(road: Road, after: TextState, inputType?: string) {
  const before = road.settled;
  road.settled = after;
  if (after.text !== before.text) tell(road, (rider) => rider.record?.(before, after, inputType));
}

/** Lets React, and any library that controls the element, hear of a write. */
export const reportWrite = ({ element }: Road): boolean =>
  element.dispatchEvent(new Event('input', { bubbles: true, composed: true }));

/** Brings the stores up to date. Text that came with no event is adopted whole, never cut. */
export function reread(road: Road | undefined): void {
  if (!road) return;
  const { element, refusal, reset } = road;
  // `reset` comes before the controls are reset, and can be cancelled, so it counts only once it is over.
  if (reset && !reset.eventPhase) {
    road.reset = undefined;
    if (!reset.defaultPrevented) {
      road.isComposing = false;
      tell(road, (rider) => rider.onReset?.());
    }
  }
  const text = element.value;
  if (!road.isComposing && text !== road.settled.text) settle(road, readState(element));
  road.refusal = undefined;
  if (text !== road.published) {
    road.published = text;
    // The person has typed on, and what they typed wins.
    road.heldWrite = undefined;
    // A rider may write in turn, so each is told the latest text.
    tell(road, (rider) => rider.onText?.(road.published, road.published === road.tidied));
  }
  tell(road, (rider) => {
    if (refusal) rider.onRefusal?.(refusal);
    rider.onRead?.();
  });
}

function readProposal(road: Road): TextState {
  const { element, riders, settled, lines } = road;
  road.lines = undefined;
  const shown = readState(element);
  if (!lines || element.localName !== 'input') return shown;
  const holdsNumber = element.type === 'tel' || [...riders].some((rider) => 'mask' in rider);
  return holdsNumber ? withLineBreaks(settled, shown, lines) : shown;
}

/** Takes the edit that the element now shows through the stages. Returns whether it was altered. */
export function takeEdit(road: Road, inputType: string): boolean {
  if ([...road.riders].some((rider) => rider.intercept?.(inputType))) return true;
  const { element, published } = road;
  const proposed = readProposal(road);
  if (proposed.text === road.settled.text) return false;
  const { refusal, ...outcome } = applyEdit(road.settled, proposed, [...road.riders], inputType);
  const isAltered = outcome.text !== element.value;
  if (isAltered) writeState(element, outcome, published);
  else select(element, outcome);
  road.refusal = refusal;
  settle(road, outcome, inputType);
  return isAltered;
}

/** The text that a composition would leave, if it ended now. `1,234` and a composed 5 are not `1,2345`. */
export function meantText({ element, isComposing, settled, riders }: Road): string {
  if (!isComposing || element.value === settled.text) return element.value;
  const { text, refusal } = applyEdit(
    settled,
    readState(element),
    [...riders],
    'insertCompositionText',
  );
  return refusal ? element.value : text;
}

/** Writes a program's text, if it differs. By default the caret keeps its distance from the end. */
export function write(
  road: Road,
  text: string,
  options: { isSilent?: boolean; selection?: TextState; inputType?: string } = {},
): void {
  const { element } = road;
  if (road.isComposing) {
    road.heldWrite = () => write(road, text, options);
    return;
  }
  const current = readState(element);
  road.written = text;
  if (current.text !== text) {
    const caret = Math.max(0, text.length - (current.text.length - current.end));
    const state = options.selection ?? { text, start: caret, end: caret };
    writeState(element, state, options.isSilent ? text : current.text);
    road.written = element.value;
    settle(road, readState(element), options.inputType);
    if (!options.isSilent) reportWrite(road);
  }
  reread(road);
}

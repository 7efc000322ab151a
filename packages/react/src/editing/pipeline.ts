import type { EditOutcome } from '@fieldwright/core';
import { applyEdit, withCaret, type Refusal, type TextState } from '@fieldwright/core/internal';
import type { TextElement } from '../support/element.ts';
import { withLineBreaks } from './line-breaks.ts';
import type { EditPlugin } from './plugin.ts';
import { readState, select, writeState } from './text-state.ts';

export interface WriteOptions {
  /** Sends no `input` event, so that `onChange` doesn't hear of it. */
  readonly isSilent?: boolean;
  /** By default the caret keeps its distance from the end. */
  readonly selection?: TextState;
  /** Makes it a step of undo. With none, undo doesn't cross it. */
  readonly inputType?: string;
  /** What a store takes it for, if not for an edit. */
  readonly cause?: WriteCause;
}

/** A program has set the text, or loaded it. */
export type WriteCause = 'set' | 'load';

const COMPOSED = 'insertCompositionText';

/** The one way in for an element's edits: clean, mask, limit, history, store. Its plugins bring the stages. */
export class EditPipeline {
  readonly element: TextElement;
  readonly plugins = new Set<EditPlugin>();
  /** The last state that came through. A composition stays outside it until it is committed. */
  settled: TextState;
  /** The last text that the stores were given. */
  published: string;
  /** The last text that a program wrote. */
  written: string | undefined;
  /** Why the text that is being written has come. */
  cause: WriteCause | undefined;
  isComposing = false;
  /** The lines that the edit under way brings, before the browser has joined them. */
  offeredLines: string | undefined;
  /** A form's `reset` event, until the plugins have heard of it. */
  pendingReset: Event | undefined;
  /** The store that it was last bound to. That outlives the binding, which a hidden `<Activity>` ends. */
  lastEngine: object | undefined;
  /** Its element has its listeners. */
  isListening = false;
  /** Leaves the listeners that it shares with its page. It is set while there is any plugin. */
  leavePage: (() => void) | undefined;

  #pendingRefusal: Refusal | undefined;
  /** A write that is waiting for a composition to end. */
  #heldWrite: (() => void) | undefined;
  /** The text that a mask is laying out anew, with the same value. */
  #tidied: string | undefined;

  constructor(element: TextElement) {
    this.element = element;
    this.settled = readState(element);
    this.published = this.settled.text;
  }

  get isTidying(): boolean {
    return this.#tidied !== undefined;
  }

  notify(call: (plugin: EditPlugin) => void): void {
    this.plugins.forEach(call);
  }

  findPlugin(matches: (plugin: EditPlugin) => boolean | undefined): EditPlugin | undefined {
    return [...this.plugins].find(matches);
  }

  /** What the mask and the limits would make of an edit. It changes nothing. */
  preview(proposed: TextState, inputType: string): EditOutcome {
    return applyEdit(this.settled, proposed, [...this.plugins], inputType);
  }

  /** Takes the edit that the element now shows through the stages. Returns whether it was altered. */
  takeEdit(inputType: string): boolean {
    if (this.findPlugin((plugin) => plugin.intercept?.(inputType))) return true;
    const { element, published } = this;
    const proposed = this.#readProposal();
    if (proposed.text === this.settled.text) return false;
    const { refusal, ...outcome } = this.preview(proposed, inputType);
    const isAltered = outcome.text !== element.value;
    if (isAltered) writeState(element, outcome, published);
    else select(element, outcome);
    this.#pendingRefusal = refusal;
    this.#settle(outcome, inputType);
    return isAltered;
  }

  #readProposal(): TextState {
    const { element, offeredLines } = this;
    this.offeredLines = undefined;
    const shown = readState(element);
    if (!offeredLines || element.localName !== 'input') return shown;
    const holdsNumber = element.type === 'tel' || this.findPlugin((plugin) => 'mask' in plugin);
    return holdsNumber ? withLineBreaks(this.settled, shown, offeredLines) : shown;
  }

  #settle(after: TextState, inputType?: string) {
    const before = this.settled;
    this.settled = after;
    if (after.text !== before.text)
      this.notify((plugin) => plugin.record?.(before, after, inputType));
  }

  /** Brings the stores up to date. Text that came with no event is adopted whole, never cut. */
  reread(): void {
    const { element } = this;
    const refusal = this.#pendingRefusal;
    this.#finishReset();
    const text = element.value;
    if (!this.isComposing && text !== this.settled.text) this.#settle(readState(element));
    this.#pendingRefusal = undefined;
    if (text !== this.published) this.#publish(text);
    this.notify((plugin) => {
      if (refusal) plugin.onRefusal?.(refusal);
      plugin.onRead?.();
    });
  }

  // `reset` comes before the controls are reset, and can be cancelled, so it counts only once it is over.
  #finishReset() {
    const event = this.pendingReset;
    if (!event || event.eventPhase !== event.NONE) return;
    this.pendingReset = undefined;
    if (event.defaultPrevented) return;
    this.isComposing = false;
    this.notify((plugin) => plugin.onReset?.());
  }

  #publish(text: string) {
    this.published = text;
    // The person has typed on, and what they typed wins.
    this.#heldWrite = undefined;
    // A plugin may write in turn, so each gets the latest text.
    this.notify((plugin) => plugin.onText?.(this.published, this.published === this.#tidied));
  }

  /** Notes the selection that the next edit starts from, and that undo will bring back. */
  noteSelection(): void {
    this.reread();
    // A mask may have left a note of its own in the state.
    this.settled = { ...this.settled, ...readState(this.element) };
  }

  /** Reports the refusal of an edit that never reached the element. */
  refuse(refusal: Refusal): void {
    this.#pendingRefusal = refusal;
    this.reread();
  }

  /** Takes a composition that has ended as one edit. If it changed nothing, a held write goes in. */
  endComposition(): void {
    const heldWrite = this.element.value === this.published ? this.#heldWrite : undefined;
    this.isComposing = false;
    this.#heldWrite = undefined;
    if (heldWrite) heldWrite();
    else if (this.takeEdit(COMPOSED)) this.dispatchInput();
  }

  /** Ends a composition as it stands, for a script's edit that is about to follow. */
  interruptComposition(): void {
    if (!this.isComposing) return;
    this.isComposing = false;
    this.takeEdit(COMPOSED);
  }

  /** The text that a composition would leave, if it ended now. `1,234` and a composed 5 are not `1,2345`. */
  textIfCommitted(): string {
    const { element } = this;
    if (!this.isComposing || element.value === this.settled.text) return element.value;
    const { text, refusal } = this.preview(readState(element), COMPOSED);
    return refusal ? element.value : text;
  }

  /** Writes a program's text, if it differs. During a composition it waits. */
  write(text: string, options: WriteOptions = {}): void {
    if (this.isComposing) {
      this.#heldWrite = () => this.write(text, options);
      return;
    }
    const { element } = this;
    const current = readState(element);
    this.written = text;
    if (current.text !== text) {
      const caret = Math.max(0, text.length - (current.text.length - current.end));
      const state = options.selection ?? withCaret(text, caret);
      writeState(element, state, options.isSilent ? text : current.text);
      this.written = element.value;
      this.#settle(readState(element), options.inputType);
      if (!options.isSilent) this.dispatchInput();
    }
    this.cause = options.cause;
    this.reread();
    this.cause = undefined;
  }

  /** Writes another layout of the same value, which the stores take for no edit. */
  tidy(text: string, options: WriteOptions): void {
    this.#tidied = text;
    this.write(text, options);
    this.#tidied = undefined;
  }

  /** Lets React, and any library that controls the element, hear of a write. */
  dispatchInput(): void {
    this.element.dispatchEvent(new Event('input', { bubbles: true, composed: true }));
  }
}

// Kept by element, so that hooks share one, and attaching a ref again changes nothing.
const pipelines = new WeakMap<EventTarget, EditPipeline>();

/** An element's pipeline, if it has ever had one. */
export const findPipeline = (element: EventTarget | null | undefined): EditPipeline | undefined =>
  element ? pipelines.get(element) : undefined;

export function pipelineOf(element: TextElement): EditPipeline {
  let pipeline = pipelines.get(element);
  if (!pipeline) {
    pipeline = new EditPipeline(element);
    pipelines.set(element, pipeline);
  }
  return pipeline;
}

import { isSame } from '../../support/is-same.ts';
import { isText } from '../../support/values.ts';
import { seal } from '../../validation/codec.ts';
import type { Engine } from '../engine.ts';
import { isSameInput } from '../field-state.ts';
import type { FormContext, LoadOptions } from './node.ts';

/** A field's part of a record: what has been loaded and saved of it, and whether it holds a change. */
export class FieldRecord {
  /** Its baseline has been given, and is not only the default. */
  isLoaded = false;
  /** A draft or a new row has brought its input, which is then a change even if it equals the baseline. */
  isPinned = false;

  readonly #engine: Engine;
  readonly #context: FormContext;
  #saved: { input: unknown } | undefined;

  constructor(engine: Engine, context: FormContext) {
    this.#engine = engine;
    this.#context = context;
  }

  isSame(a: unknown, b: unknown): boolean {
    return isSameInput(a, b, this.#engine.spec, this.#engine.language);
  }

  load(
    loaded: unknown,
    { mayBeStale, isSaveKept, isGiven }: LoadOptions & { isGiven: boolean },
  ): void {
    const { initial, input } = this.#engine.state;
    const saved = this.#saved;
    const isSaveSafe = () =>
      this.isSame(loaded, initial) || (isSaveKept && !this.isSame(saved?.input, initial));
    if (saved && mayBeStale && isSaveSafe()) return;
    this.#mergeIntoEdit(loaded);
    this.#takeBaseline(this.#isTidiedInput(loaded) ? input : loaded);
    this.isLoaded = isGiven;
  }

  /** Most values are kept whole once edited. A list of stored files is not. */
  #mergeIntoEdit(loaded: unknown) {
    const { spec, state } = this.#engine;
    const transience = spec['~field']?.transience;
    // A draft that has come first was made on files that have yet to load.
    const isEarlyDraft = this.isPinned && !this.isLoaded && state.cause === 'draft';
    if (!transience || isEarlyDraft || !this.isEdited()) return;
    const input = transience.merge(state.input, this.known(), loaded);
    if (!isSame(input, state.input)) this.#engine.update({ input });
  }

  /** An autosave's answer must not take the space that has just been typed before the next word. */
  #isTidiedInput(loaded: unknown) {
    const { input, cause } = this.#engine.state;
    if (!this.#context.isAutosaved || cause !== 'edit' || this.isEdited()) return false;
    return isSame(loaded, this.#engine.check().value) || (isText(input) && loaded === input.trim());
  }

  #takeBaseline(initial: unknown) {
    const engine = this.#engine;
    const { state } = engine;
    const agrees = this.isSame(state.input, initial);
    // A stored file is the same under a new name or address, which must still show.
    const hasNews = !!engine.spec['~field']?.transience && !isSame(state.input, initial);
    const follows = (!agrees || hasNews) && !this.isEdited();
    this.#saved = undefined;
    if (!isSame(initial, state.initial)) {
      if (agrees) this.isPinned = false;
      this.#setInitialValue(initial);
    } else if (!follows) return;
    const shown = {
      input: initial,
      cause: 'load',
      isEdited: false,
      outerError: undefined,
    } as const;
    engine.update(follows ? { initial, ...shown } : { initial });
  }

  /** The field's own `reset` goes back to its spec's value. */
  #setInitialValue(initial: unknown) {
    const { spec } = this.#engine;
    const initialValue = seal(initial, spec);
    if (!isSame(initialValue, spec.initialValue)) this.#engine.configure({ ...spec, initialValue });
  }

  reset(initial: unknown): void {
    this.#saved = undefined;
    this.isPinned = false;
    this.#setInitialValue(initial);
    this.#engine.restart(initial);
  }

  confirm(input: unknown): void {
    const { state } = this.#engine;
    this.#saved = { input };
    this.isPinned = false;
    // A save that waited for its turn has overwritten what was loaded meanwhile.
    if (state.cause === 'load' && !this.isSame(state.input, input)) this.#engine.update({ input });
  }

  rebase(): void {
    if (!this.#saved) return;
    this.#takeBaseline(this.#saved.input);
    this.isLoaded = true;
  }

  known(): unknown {
    return this.#saved ? this.#saved.input : this.#engine.state.initial;
  }

  isEdited(): boolean {
    const { input, cause, isEdited } = this.#engine.state;
    if (this.isPinned) return true;
    // Until something is loaded, an edit that was taken back can't be told from one that is meant.
    if (isEdited && !this.#context.hasRecord && !this.#saved) return true;
    return cause !== 'load' && !this.isSame(input, this.known());
  }
}

import type { Issue, LocaleOptions } from '@fieldwright/core';
import { NOT_CHOSEN, translate, type Choices, type Lookup } from '@fieldwright/core/internal';
import type { ChangeEvent } from 'react';
import { hasFocus } from '../support/element.ts';
import { afterPress } from '../support/press.ts';
import { findItem, loadItem, type Mention } from './find-item.ts';
import type { LoadItems, Results } from './item-source.ts';
import type { Entered, Entry, Suspension } from './picker.ts';

export interface EntrySettings {
  readonly choices: Choices;
  readonly loadItems: LoadItems<unknown> | undefined;
  /** The items that have been chosen before. */
  readonly known: readonly unknown[];
  readonly language: LocaleOptions | undefined;
  /** The choice's name, and the text that React has last drawn. */
  readonly name: string;
  readonly shown: string;
  /** Gives the store an item, or none. */
  readonly take: (item: unknown, lookup?: 'found') => void;
}

/** What becomes of text that names no item: it gives way to the choice, stays with an issue, or starts a search if the person is in the field. */
type Otherwise = 'drop' | 'keep' | 'search';

/** Autofill writes with no focus, or with an event that tells of no key. */
export function isAutofill({ target, nativeEvent }: ChangeEvent<Element>): boolean {
  const { inputType }: Partial<InputEvent> = nativeEvent;
  return !hasFocus(target) || !inputType || inputType === 'insertReplacementText';
}

/** Turns the text in a picker's field into a choice, and tells the store while it is none. */
export class NameEntry implements Entry {
  settings!: EntrySettings;
  entered: Entered | undefined;
  bound: Entry['bound'];

  readonly #show: (entered: Entered | undefined) => void;
  #otherwise: Otherwise = 'drop';
  #running: AbortController | undefined;

  constructor(show: (entered: Entered | undefined) => void) {
    this.#show = show;
  }

  configure(settings: EntrySettings): void {
    this.settings = settings;
  }

  #abort() {
    this.#running?.abort();
    this.#running = undefined;
  }

  suspend(): Suspension {
    this.#abort();
    return { leftText: this.entered && { text: this.entered.text } };
  }

  /** Only a control that was hidden still has its text. Another starts on the choice. */
  resume(): void {
    this.retry();
  }

  #setText(entered: Entered | undefined) {
    this.#abort();
    this.entered = entered;
    this.#show(entered);
  }

  #set(entered: Entered | undefined, lookup?: Lookup) {
    this.#setText(entered);
    const engine = this.bound?.engine;
    if (engine && engine.state.lookup !== lookup) engine.update({ lookup });
  }

  /** Shows the choice again. */
  readonly drop = (): void => {
    if (this.entered) this.#set(undefined);
  };

  /** Chooses an item, or none. */
  readonly choose = (item: unknown, lookup?: 'found'): void => {
    this.#setText(undefined);
    this.settings.take(item, lookup);
  };

  /** The person has edited the text. */
  type(text: string): void {
    this.#set({ text, mayBeId: false, isSearch: true });
  }

  fill(text: string, { mayBeId } = { mayBeId: true }): void {
    this.#settle({ text, mayBeId }, 'search');
  }

  /** The person means this text as a name, and has not seen what it finds. */
  confirm(text: string): void {
    this.#settle({ text, mayBeId: false }, 'keep');
  }

  /** The person is done with the text. `results` spare a request, if they are for it. */
  leave(results: Results): void {
    const { entered } = this;
    // An input that is hidden loses focus after it has been unbound.
    if (!entered?.isSearch || !this.bound) return;
    const isAnswered = results.state === 'loaded' && results.query === entered.text;
    this.#settle(entered, 'drop', isAnswered ? results.items : undefined);
  }

  endSearch(): void {
    if (this.entered?.isSearch) this.drop();
  }

  /** A submit wants the value. It gets what the text names or an issue, and never the choice before. */
  submit(): void {
    this.#otherwise = 'keep';
    const lookup = this.bound?.engine.state.lookup;
    const isAnswered = typeof lookup === 'object' && lookup.code === 'oneOf';
    if (this.entered && !this.#running && !isAnswered) this.#settle(this.entered, 'keep');
  }

  readonly retry = (): void => {
    const { entered, settings, bound } = this;
    if (!entered || entered.isSearch || this.#running) return;
    if (!bound?.engine.state.lookup) return this.#settle(entered, this.#otherwise);
    const item = findItem(settings.choices.items ?? [], entered, settings.choices);
    if (item !== undefined) this.choose(item, 'found');
  };

  #settle(mention: Mention, otherwise: Otherwise, loaded?: readonly unknown[]) {
    const { choices, loadItems, known, name } = this.settings;
    this.#otherwise = otherwise;
    // Another item may have the same name.
    if (mention.text === name) return this.#set(undefined);
    if (!mention.text.trim()) return this.choose(undefined);
    if (!loadItems || loaded) {
      const items = loadItems ? loaded : choices.items;
      return this.#conclude(mention, findItem(items ?? [], mention, choices));
    }
    const earlier = mention.mayBeId
      ? known.find((item) => String(choices.idOf(item)) === mention.text)
      : undefined;
    if (earlier === undefined) void this.#lookUp(mention, loadItems);
    else this.choose(earlier);
  }

  async #lookUp(mention: Mention, load: LoadItems<unknown>) {
    const running = new AbortController();
    this.#setText({ ...mention, isSearch: false });
    this.#running = running;
    this.bound?.engine.update({ lookup: 'pending' });
    let item: unknown;
    try {
      item = await loadItem(load, mention, this.settings.choices, running.signal);
    } catch {
      if (!running.signal.aborted) this.#keep(mention, 'loadFailed', 'This could not be loaded');
      return;
    }
    if (!running.signal.aborted) this.#conclude(mention, item);
  }

  #conclude(mention: Mention, item: unknown) {
    if (item !== undefined) return this.choose(item, 'found');
    const isInField = !!this.bound && hasFocus(this.bound.element);
    if (this.#otherwise === 'search' && isInField) return this.#set({ ...mention, isSearch: true });
    if (this.#otherwise !== 'drop') return this.#keep(mention, 'oneOf', NOT_CHOSEN);
    // The press that has left the field may be on a submit button.
    const { entered } = this;
    afterPress(() => {
      if (this.entered !== entered) return;
      if (this.#otherwise === 'keep') this.#keep(mention, 'oneOf', NOT_CHOSEN);
      else this.drop();
    });
  }

  #keep(mention: Mention, code: string, english: string) {
    const params = { values: [] };
    const message = translate(code, english, params, this.settings.language);
    const issue: Issue = { code, message, params, path: [] };
    this.#set({ ...mention, isSearch: false }, issue);
    // Nobody would expect this of a field that looks filled in, so it shows at once.
    const engine = this.bound?.engine;
    if (engine && engine.spec.showErrors !== 'submit') engine.update({ isRevealed: true });
  }
}

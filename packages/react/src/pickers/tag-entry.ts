import type { Issue } from '@fieldwright/core';
import { isSame, type LeftText } from '@fieldwright/core/internal';
import { chosenIds } from '../choices/chosen-ids.ts';
import { hasFocus } from '../support/element.ts';
import { afterPress } from '../support/press.ts';
import { addTags, notAdded, type Addition, type Candidate, type TagRules } from './add-tags.ts';
import { findItem, type Mention } from './find-item.ts';
import type { LoadItems, Results } from './item-source.ts';
import type { Entered, Entry, Suspension } from './picker.ts';
import { beginsName, endsInComma, entriesIn, loadList, matchList } from './read-tags.ts';
import { TagLookups } from './tag-lookups.ts';
import { sayOfTags } from './tag-texts.ts';

/** What a picker of tags shows besides its value. */
export interface TagText {
  readonly entered: Entered | undefined;
  /** The entries that are being looked up. They leave the input free for the next. */
  readonly pending: readonly string[];
}

export interface TagSettings extends TagRules {
  readonly loadItems: LoadItems<unknown> | undefined;
  readonly shown: string;
  readonly announce: (message: string) => void;
  /** The person has changed the tags. `items` are those of the new ones. */
  readonly onChange: (ids: readonly string[], items: readonly unknown[]) => void;
}

/** Why a text is read: the person has asked for it, has left it, or autofill has written it. */
type Occasion = 'meant' | 'left' | 'filled';

const search = (text: string): Entered => ({ text, mayBeId: false, isSearch: true });

/** Turns the text in a picker's field into tags. What can't be one stays there, with an issue. */
export class TagEntry implements Entry {
  settings!: TagSettings;
  entered: Entered | undefined;
  bound: Entry['bound'];

  readonly #show: (text: TagText) => void;
  readonly #lookups = new TagLookups();
  #issue: Issue | undefined;
  #occasion: Occasion = 'left';
  /** The comma that was typed to end the last entry, if one was. */
  #comma = '';
  /** The list's last answer, which spares a request for the same text. */
  #results: Results | undefined;
  #isWriting = false;

  constructor(show: (text: TagText) => void) {
    this.#show = show;
  }

  configure(settings: TagSettings): void {
    this.settings = settings;
  }

  see(results: Results): void {
    if (results.state === 'loaded') this.#results = results;
  }

  /** Shows the text, and tells the store where it stands, along with any new ids. */
  #publish(ids?: readonly string[], settled?: 'found') {
    const pending = this.#lookups.questions.flatMap(({ text }) => entriesIn(text));
    this.#show({ entered: this.entered, pending });
    const engine = this.bound?.engine;
    if (!engine) return;
    const lookup = this.#lookups.isPending ? 'pending' : (this.#issue ?? settled);
    this.#isWriting = true;
    if (ids) engine.enter(ids, { lookup: settled });
    if (!isSame(engine.state.lookup, lookup)) engine.update({ lookup });
    // Nobody would expect an issue of a field that looks filled in, so it shows at once.
    if (this.#issue && engine.spec.showErrors !== 'submit') engine.update({ isRevealed: true });
    this.#isWriting = false;
  }

  #setText(entered: Entered | undefined, issue?: Issue) {
    this.entered = entered;
    this.#issue = issue;
  }

  suspend(): Suspension {
    const asked = this.#lookups.questions;
    const confirmed = asked.flatMap(({ text, isMeant }) => (isMeant ? text : [])).join('\n');
    const unmeant = asked.flatMap(({ text, isMeant }) => (isMeant ? [] : entriesIn(text)));
    this.#lookups.abort();
    if (unmeant.length) this.#giveBack(unmeant);
    if (asked.length) this.#show({ entered: this.entered, pending: [] });
    const text = this.entered?.text ?? '';
    if (!confirmed && !entriesIn(text).length) return {};
    const issue = this.#issue ?? notAdded(this.settings.language);
    return { leftText: { text, confirmed }, issue };
  }

  resume({ text, confirmed }: LeftText): void {
    const { entered } = this;
    // A search that this control still shows goes on.
    if (!entered?.isSearch) this.#setText(undefined);
    if (confirmed) this.#resolve(search(confirmed), 'meant');
    if (!entered?.isSearch) this.#resolve(entered ?? search(text), 'left');
  }

  /** Puts entries in the input, ahead of what has been typed since. */
  #giveBack(texts: readonly string[], issue?: Issue) {
    const typed = this.entered?.text;
    // Without its comma, a refused entry would run into the next.
    const text = typed ? [...texts, typed].join(', ') : texts.join(', ') + this.#comma;
    this.#setText({ text, mayBeId: false, isSearch: false }, issue);
  }

  readonly drop = (): void => {
    if (!this.entered && !this.#lookups.isPending) return;
    this.#lookups.abort();
    this.#setText(undefined);
    this.#publish();
  };

  /** Tells the store of the text again, after a new value has made it forget. */
  restate(): void {
    if (this.#issue?.code === 'maxCount') this.#issue = undefined;
    this.#publish();
  }

  /** Whether the store has just been given what this has made of the text. */
  get isWriting(): boolean {
    return this.#isWriting;
  }

  /** Empties the input. Entries that are being looked up go on. */
  readonly clearText = (): void => {
    this.#setText(undefined);
    this.#publish();
  };

  endSearch(): void {
    if (this.entered?.isSearch) this.clearText();
  }

  /** The person has edited the text. A comma at its end adds it, unless that may be part of a name. */
  type(text: string, { isComposing } = { isComposing: false }): void {
    // A comma that deleting has brought to the end was not typed there.
    const isLonger = !this.entered?.text.startsWith(text);
    if (!isComposing && isLonger && this.#isEndedByComma(text)) return this.#endAtComma(text);
    this.#setText(search(text));
    // Like any edit, it calls off a submit that waits.
    if (this.#lookups.isPending) this.#callOffSubmit();
    this.#publish();
  }

  /** An IME may have ended its text with a comma. */
  endComposition(text: string): void {
    if (this.entered && this.#isEndedByComma(text)) this.#endAtComma(text);
  }

  #endAtComma(text: string) {
    this.#read(search(text.slice(0, -1)), 'meant', text.slice(-1));
  }

  #callOffSubmit() {
    this.#isWriting = true;
    this.bound?.engine.update({ lookup: undefined });
    this.#isWriting = false;
  }

  #isEndedByComma(text: string) {
    const { choices, loadItems } = this.settings;
    if (!endsInComma(text)) return false;
    const items = (loadItems ? this.#results?.items : choices.items) ?? [];
    if (beginsName(items, text, choices)) return false;
    return !!choices.entryRule || findItem(items, search(text.slice(0, -1)), choices) !== undefined;
  }

  fill(text: string, { mayBeId } = { mayBeId: true }): void {
    // What can't be an id was typed, and may be the start of a longer entry.
    if (mayBeId) this.#read({ text, mayBeId }, 'filled');
    else this.type(text);
  }

  confirm(text: string, results?: Results): void {
    if (results) this.see(results);
    const { choices } = this.settings;
    const isShown = results?.state === 'loaded' && results.query === text && !results.hasMore;
    // A search that has found one row can mean no other, unless it can mean itself.
    const [only, other] = isShown && !choices.entryRule ? results.items : [];
    if (only !== undefined && other === undefined && !choices.isDisabled(only)) this.choose(only);
    else this.#read(search(text), 'meant');
  }

  /** Focus has left the field. */
  leave(): void {
    const { entered } = this;
    // The press may be on a button, which a new tag or a message would move.
    afterPress(() => {
      if (this.entered === entered) this.#readLeftText();
    });
  }

  submit(): void {
    this.#occasion = 'left';
    // A request that has failed is worth another.
    if (this.#issue?.code === 'loadFailed') this.#issue = undefined;
    this.#readLeftText();
  }

  #readLeftText() {
    if (this.bound && this.entered && !this.#issue) this.#read(this.entered, 'left');
  }

  readonly retry = (): void => {
    const { entered, settings } = this;
    if (!entered || entered.isSearch) return;
    const { choices } = settings;
    const isFound = () => findItem(choices.items ?? [], entered, choices) !== undefined;
    if (!this.bound?.engine.state.lookup || (this.#issue?.code === 'oneOf' && isFound()))
      this.#read(entered, 'left');
  };

  readonly choose = (item: unknown): void => {
    if (item === undefined) this.clearText();
    else this.add({ text: this.settings.choices.nameOf(item), item });
  };

  /** Adds what a row of the list stands for, in place of the search that found it. */
  add(row: Pick<Candidate, 'text' | 'item'>): void {
    this.#occasion = 'meant';
    this.#comma = '';
    this.#setText(undefined);
    this.#conclude([{ ...row, isMeant: true }]);
  }

  remove(id: string): void {
    const { nameOf, announce, language, onChange } = this.settings;
    if (!this.bound) return;
    const ids = chosenIds(this.bound.engine).filter((each) => each !== id);
    const message = sayOfTags('tagsRemoved', [nameOf(id)], language);
    // There is room for the text now.
    if (this.#issue?.code === 'maxCount') this.#issue = undefined;
    this.#publish(ids);
    announce(message);
    onChange(ids, []);
  }

  /** Takes the text out of the input, and adds what it names. */
  #read(mention: Mention, occasion: Occasion, comma = '') {
    this.#setText(undefined);
    this.#resolve(mention, occasion, comma);
  }

  #resolve(mention: Mention, occasion: Occasion, comma = '') {
    const { choices, loadItems } = this.settings;
    const texts = entriesIn(mention.text);
    const isMeant = occasion === 'meant';
    const asCandidate = (match: Omit<Candidate, 'isMeant'>) => ({ ...match, isMeant });
    const results = this.#results;
    const isAnswered = results?.query === mention.text && texts.length === 1 && !mention.mayBeId;
    const atHand = loadItems ? (isAnswered ? results.items : undefined) : (choices.items ?? []);
    this.#occasion = occasion;
    this.#comma = comma;
    if (!texts.length) return this.#publish();
    // Entries keep their order, so one that is known waits for those before it.
    if (loadItems && (!atHand || this.#lookups.isPending)) {
      void this.#lookups.ask(
        { text: mention.text, isMeant },
        async (signal) => (await loadList(loadItems, mention, choices, signal)).map(asCandidate),
        (candidates) => this.#conclude(candidates),
      );
      return this.#publish();
    }
    this.#conclude(matchList(atHand ?? [], mention, choices).map(asCandidate), mention.text);
  }

  /** `written` is the text that the candidates were read from. */
  #conclude(candidates: readonly Candidate[], written?: string) {
    const { settings, bound } = this;
    if (!bound) return;
    const before = chosenIds(bound.engine);
    const addition = addTags(before, candidates, settings);
    const { added, refused } = addition;
    if (refused[0]) {
      const isWhole = written !== undefined && candidates.length === 1;
      this.#giveBack(isWhole ? [written] : refused.map(({ text }) => text), refused[0].issue);
      const isSearch = this.#occasion === 'filled' && hasFocus(bound.element);
      if (isSearch) this.#setText(search(this.entered?.text ?? ''));
    }
    const ids = added.length ? [...before, ...added.map(({ id }) => id)] : undefined;
    this.#publish(ids, 'found');
    this.#announce(addition);
    if (ids)
      settings.onChange(
        ids,
        added.flatMap(({ item }) => (item === undefined ? [] : [item])),
      );
  }

  #announce({ added, held }: Addition) {
    const { announce, language } = this.settings;
    const names = added.map(({ name }) => name);
    if (names.length) announce(sayOfTags('tagsAdded', names, language));
    else if (held.length) announce(sayOfTags('tagsHeld', held, language));
  }
}

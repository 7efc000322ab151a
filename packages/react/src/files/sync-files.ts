import type { LocaleOptions, StoredFile } from '@fieldwright/core';
import {
  admitFiles,
  engineOf,
  fileLimitsOf,
  filesOf,
  isFile,
  isSame,
  postingOf,
  storedOf,
  toKeptEntry,
  type Engine,
  type FileOffer,
} from '@fieldwright/core/internal';
import { attach } from '../editing/attach.ts';
import type { AnyValidated } from '../field/bound-fields.ts';
import type { ControlSync } from '../field/control-sync.ts';
import { createAnnouncer, REFUSAL_PAUSE_MS, type Announcer } from '../support/announcer.ts';
import { boxOf, isReadOnly } from '../support/element.ts';
import { moveFocus } from '../support/focus.ts';
import { listen, stopAll, type Stop } from '../support/listen.ts';
import { describeAdded, describeRefused, describeRemoval } from './file-texts.ts';
import { receiveFiles } from './file-transfer.ts';
import { checkEncoding, readFiles, reportChange, writeFiles } from './native-files.ts';

interface FileView {
  readonly getLanguage: () => LocaleOptions | undefined;
  /** Gets why files were refused, and nothing once that is past. */
  readonly onRefusals: (lines: readonly string[]) => void;
}

/** The inputs that have been bound before, each with the store that its files have come from. */
const synced = new WeakMap<Element, Engine>();

/**
 * Keeps a store in step with a native file input. The store holds the files, since a browser
 * replaces all of an input's with each choice, and may empty it when its picker is cancelled.
 */
export class FileSync implements ControlSync {
  readonly stop: Stop;
  readonly #input: HTMLInputElement;
  readonly #engine: Engine;
  readonly #view: FileView;
  readonly #announcer: Announcer;
  /** What the input and the store held when they were last in step. */
  #inInput: readonly File[] = [];
  #inStore: unknown;

  constructor(input: HTMLInputElement, store: AnyValidated, view: FileView) {
    const box = boxOf(input) ?? input;
    this.#input = input;
    this.#engine = engineOf(store);
    this.#view = view;
    this.#announcer = createAnnouncer(input);
    this.#inStore = this.#engine.state.input;
    checkEncoding(input);

    const earlier = synced.get(input);
    synced.set(input, this.#engine);
    if (!earlier) this.#adoptEarlyChoices(box);
    else if (earlier !== this.#engine) view.onRefusals([]);
    this.#show();

    const reread = () => this.#reread();
    this.stop = stopAll(
      listen(input, {
        input: reread,
        change: reread,
        click(event) {
          if (isReadOnly(input)) event.preventDefault();
        },
      }),
      stopPickerCancel(input),
      receiveFiles(box, {
        isLocked: () => this.#isLocked(),
        onOffer: (offer) => {
          // So that an error shows once the field is left, as it does after a choice.
          moveFocus(input);
          if (this.#take(offer)) reportChange(input);
        },
      }),
      attach(input, {
        onRead: reread,
        onReset: () => {
          store.reset();
          view.onRefusals([]);
          this.#show();
        },
      }),
      input.form ? listen(input.form, { formdata: (event) => this.#post(event) }) : undefined,
      this.#announcer.stop,
    );
  }

  follow(): void {
    if (this.#engine.state.input === this.#inStore) return;
    this.#view.onRefusals([]);
    this.#show();
  }

  remove(file: File | StoredFile): void {
    if (this.#isLocked()) return;
    const isIt = (each: File | StoredFile) =>
      isFile(each) || isFile(file) ? each === file : toKeptEntry(each) === toKeptEntry(file);
    this.#keep((each) => !isIt(each));
    this.#announcer.announce(describeRemoval(file, this.#view.getLanguage()), REFUSAL_PAUSE_MS);
    reportChange(this.#input);
  }

  #isLocked() {
    return this.#input.matches(':disabled') || isReadOnly(this.#input);
  }

  #keep(test: (file: File | StoredFile) => boolean) {
    const { state, spec } = this.#engine;
    const held = [...storedOf(state.input), ...filesOf(state.input)];
    if (!held.every(test)) this.#engine.enter(postingOf(spec).read(held.filter(test)));
  }

  /** Before hydration, files may have been chosen, and stored ones unticked. */
  #adoptEarlyChoices(box: HTMLElement) {
    const unticked = box.querySelectorAll<HTMLInputElement>('[data-part=keep] input:not(:checked)');
    const removed = Array.from(unticked, ({ value }) => value);
    this.#keep((file) => isFile(file) || !removed.includes(toKeptEntry(file)));
    this.#inStore = this.#engine.state.input;
    const files = readFiles(this.#input);
    if (files.length) this.#take({ files });
    // The checkboxes are about to give way to buttons.
    if (box.querySelector('[data-part=keep] :focus')) moveFocus(this.#input);
  }

  #show() {
    this.#inStore = this.#engine.state.input;
    const files = filesOf(this.#inStore);
    if (!isSame(files, readFiles(this.#input))) writeFiles(this.#input, files);
    this.#inInput = readFiles(this.#input);
  }

  #reread() {
    const files = readFiles(this.#input);
    if (isSame(files, this.#inInput)) return;
    if (files.length && !this.#isLocked()) this.#take({ files });
    else this.#show();
  }

  /** Says whether any file was taken. */
  #take(offer: FileOffer): boolean {
    const engine = this.#engine;
    const language = this.#view.getLanguage();
    const admission = admitFiles(offer, engine.state.input, engine.spec, language);
    engine.enter(admission.input);
    this.#show();
    const refused = describeRefused(admission, language);
    this.#view.onRefusals(refused);
    const news = [...describeAdded(admission, language), ...refused];
    this.#announcer.announce(news.join('\n'), REFUSAL_PAUSE_MS);
    return admission.added.length > 0;
  }

  /** A disabled input posts nothing by itself, and the markup of stored files may be a render behind. */
  #post({ formData }: FormDataEvent) {
    const { name } = this.#input;
    const { state, spec } = this.#engine;
    if (!name || !(this.#input.matches(':disabled') || fileLimitsOf(spec).stored)) return;
    formData.delete(name);
    for (const entry of [...postingOf(spec).write(state.input), ...filesOf(state.input)])
      formData.append(name, entry);
  }
}

/** A picker's `cancel` bubbles, and a dialog around the field would take it for its own. */
function stopPickerCancel(input: HTMLInputElement): Stop {
  const stop = (event: Event) => event.stopPropagation();
  input.addEventListener('cancel', stop);
  return () => input.removeEventListener('cancel', stop);
}

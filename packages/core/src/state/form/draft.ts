import { checkCount } from '../../support/check-option.ts';
import { isPromise } from '../../support/promises.ts';
import { isText, propertyOf } from '../../support/values.ts';
import { readDraft, writeDraft } from './draft-format.ts';

/** Web storage, or anything like it. Each method may return a promise. */
export interface DraftStorage {
  getItem(key: string): string | null | undefined | PromiseLike<string | null | undefined>;
  setItem(key: string, text: string): unknown;
  removeItem(key: string): unknown;
}

/** Where and how a form keeps its draft. */
export interface DraftOptions {
  /** Make it the person's and the record's own, since whoever opens the form gets what it holds. */
  key: string;
  /** `localStorage` by default. */
  storage?: DraftStorage | undefined;
  /** How long after the last edit it is saved. 500 by default. */
  debounceMs?: number | undefined;
  /** Gets each failure to read or save, which is otherwise logged. The form works on. */
  onError?: ((error: unknown) => void) | undefined;
}

export interface Draft {
  /** Saves now what is waiting to be saved. */
  readonly flush: () => void;
  /** Brings a stored draft up to date after a load or a save, which may have settled some of it. */
  readonly refresh: () => void;
  readonly clear: () => void;
  readonly stop: () => void;
  /** What it has last restored or saved, if that was under this key. */
  readonly keptUnder: (key: string) => string | undefined;
}

/** What a draft is kept of. */
interface DraftSource {
  /** Anything that differs after an edit. */
  readonly revision: () => unknown;
  readonly subscribe: (listener: () => void) => () => void;
  /** Gives nothing when there is nothing to keep. */
  readonly save: () => unknown;
  readonly restore: (values: unknown) => void;
}

const DEFAULT_DEBOUNCE_MS = 500;

/** Core has no DOM types. Where the runtime lacks it, a draft fails as with any storage that throws. */
const defaultStorage = () => propertyOf(globalThis, 'localStorage') as DraftStorage;

/**
 * Restores a draft, and then saves each change. `getOptions` may give newer ones, for the same key.
 * What an `earlier` draft has put into the source is not restored again, which would add its new rows twice.
 */
export function keepDraft(
  source: DraftSource,
  getOptions: () => DraftOptions,
  earlier?: Draft,
): Draft {
  const { key, debounceMs = DEFAULT_DEBOUNCE_MS } = getOptions();
  if (!isText(key) || !key) throw new TypeError("A draft needs a key, as in { key: 'checkout' }.");
  checkCount('debounceMs', debounceMs);
  let timer: ReturnType<typeof setTimeout> | undefined;
  let seen = source.revision();
  let isStopped = false;
  /** What it has last restored or saved, which is empty if there was nothing to keep. Clearing the draft unsets it. */
  let kept = earlier?.keptUnder(key);
  let mayRestore = kept === undefined;
  /** The storage's unfinished work. Steps wait their turn, so that a slow save can't undo a later one. */
  let busy: Promise<void> | undefined;

  const fail = (error: unknown) => (getOptions().onError ?? console.warn)(error);
  const inTurn = (step: (storage: DraftStorage) => unknown) => {
    const run = () => step(getOptions().storage ?? defaultStorage());
    try {
      const work = busy ? busy.then(run) : run();
      if (!isPromise(work)) return;
      const done: Promise<void> = Promise.resolve(work)
        .then(undefined, fail)
        .then(() => {
          if (busy === done) busy = undefined;
        });
      busy = done;
    } catch (error) {
      fail(error);
    }
  };

  const cancel = () => {
    clearTimeout(timer);
    timer = undefined;
    seen = source.revision();
  };
  const write = () => {
    const values = source.save();
    return values ? writeDraft(values) : '';
  };
  const save = () => {
    cancel();
    // Written at once: by its turn, the form may show another record.
    const text = write();
    kept = text;
    inTurn((storage) => (text ? storage.setItem(key, text) : storage.removeItem(key)));
  };
  const flush = () => {
    if (timer !== undefined) save();
  };

  const restore = (text: unknown) => {
    if (!isText(text) || !mayRestore) return;
    source.restore(readDraft(text));
    kept = write();
  };
  inTurn((storage) => {
    const stored = storage.getItem(key);
    return isPromise(stored) ? stored.then(restore) : restore(stored);
  });
  seen = source.revision();

  const unsubscribe = source.subscribe(() => {
    if (source.revision() === seen) return;
    cancel();
    timer = setTimeout(flush, debounceMs);
  });

  return {
    flush,
    keptUnder: (asked) => (asked === key ? kept : undefined),
    refresh() {
      const text = kept === undefined ? kept : write();
      // Once it has stopped, a later form may be saving under its key.
      if (text !== kept && !(isStopped && text)) save();
    },
    clear() {
      mayRestore = false;
      kept = undefined;
      cancel();
      inTurn((storage) => storage.removeItem(key));
    },
    stop() {
      mayRestore = false;
      isStopped = true;
      flush();
      unsubscribe();
    },
  };
}

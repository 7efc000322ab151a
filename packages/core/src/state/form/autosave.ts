import { checkCount } from '../../support/check-option.ts';
import { isSame } from '../../support/is-same.ts';
import { propertyOf } from '../../support/values.ts';
import type { Answers } from './answers.ts';
import type { Branch } from './branch.ts';
import { isDivisible } from './capture.ts';
import type { AutosaveOptions, AutosaveState, FormDeclaration } from './form-store.ts';
import {
  awaitsSchema,
  someNode,
  visitAll,
  type Capture,
  type FormContext,
  type FormNode,
} from './node.ts';
import { hasErrors } from './outer-errors.ts';
import type { EditedRecord, Save } from './record.ts';
import type { SaveQueue } from './save-queue.ts';

const DEFAULT_DEBOUNCE_MS = 800;

type Options = AutosaveOptions<FormDeclaration>;

export const IDLE: AutosaveState = { status: 'idle', error: undefined };

export interface Autosave {
  /** Why the changes are still unsaved, if the last save failed. */
  readonly failure: () => { readonly error: unknown } | undefined;
  /** Takes the latest options. Without any, it is off. */
  readonly configure: (options: Options | undefined) => void;
  /** Looks again at what is unsaved, after a change that was no edit. */
  readonly review: () => void;
  /** Sends what waits in its turn, and tells whether all has then been saved. */
  readonly saveNow: () => Promise<boolean>;
  /** The page is going, so this waits neither for checks nor for its turn. */
  readonly saveBeforeUnload: () => void;
  /** The form is about to show another record. Sends what is left of this one, and tells whether that was all. */
  readonly leave: () => Promise<boolean>;
}

interface AutosaveParts {
  readonly root: FormNode;
  readonly store: Branch['store'];
  readonly context: FormContext;
  readonly record: EditedRecord;
  readonly queue: SaveQueue;
  readonly answers: Answers;
  readonly update: (state: AutosaveState) => void;
}

/** Which fields count as valid: only those whose checks have passed, or those too whose checks have yet to answer. */
type Scope = 'checked' | 'unchecked';

function validPart(capture: Capture, scope: Scope): Capture | undefined {
  const { node } = capture;
  // A schema gives an output only for all members together.
  if (!isDivisible(capture) || capture.piped) {
    const { invalid, pending } = node.tally();
    // A locked field stops no submit, whatever it holds.
    const isValid = !invalid && (capture.kind !== 'field' || node.verdict().isValid);
    const mayGoUnchecked = () => scope === 'unchecked' && !someNode(node, awaitsSchema);
    return isValid && (!pending || mayGoUnchecked()) ? capture : undefined;
  }
  const heldBack = node.heldBack?.({ waitsForChecks: scope === 'checked' });
  const members = capture.members.flatMap(([key, member]) => {
    const part = heldBack?.has(key) ? undefined : validPart(member, scope);
    return part ? [[key, part] as const] : [];
  });
  return { ...capture, members };
}

function checkOptions({ onSave, debounceMs = 0 }: Options) {
  if (typeof onSave !== 'function')
    throw new TypeError('Autosave needs a function, as in { onSave: (changes) => save(changes) }.');
  checkCount('debounceMs', debounceMs);
}

export function createAutosave(parts: AutosaveParts): Autosave {
  const { root, store, context, record, queue, answers } = parts;
  let options: Options | undefined;
  let unsubscribe: (() => void) | undefined;
  let timer: ReturnType<typeof setTimeout> | undefined;
  let seen = { edits: 0, invalid: 0, pending: 0 };
  /** The save of this record that is under way, and the one that waits for its turn. */
  let running: { changes: object; done: Promise<boolean> } | undefined;
  let next: Promise<boolean> | undefined;
  let failure: { error: unknown } | undefined;
  let hasSaved = false;

  function statusNow(): AutosaveState['status'] {
    const { dirty, pending } = root.tally();
    if (running) return 'saving';
    if (!dirty) return hasSaved ? 'saved' : 'idle';
    if (timer !== undefined || next) return 'waiting';
    if (failure) return 'failed';
    return pending ? 'waiting' : 'invalid';
  }
  function publish() {
    const status = options ? statusNow() : 'idle';
    parts.update({ status, error: status === 'failed' ? failure?.error : undefined });
  }

  function cancel() {
    clearTimeout(timer);
    timer = undefined;
  }
  function wait() {
    if (options && (root.tally().dirty || record.isSaving()))
      timer ??= setTimeout(() => void saveInTurn(), options.debounceMs ?? DEFAULT_DEBOUNCE_MS);
    publish();
  }

  const look = () => ({ ...root.tally(), edits: context.edits + context.lookups });
  function onChange() {
    const before = seen;
    const { edits, invalid, pending, dirty } = look();
    seen = { edits, invalid, pending };
    if (edits !== before.edits) {
      cancel();
      wait();
    } else if (invalid !== before.invalid || pending !== before.pending) {
      // What was held back has had its pause already.
      if (dirty && timer === undefined && !failure) void saveInTurn();
    }
  }

  function findUnsaved(scope: Scope) {
    const valid = validPart(root.capture(), scope);
    return valid && record.unsavedPart(valid);
  }
  function open(scope: Scope) {
    const part = findUnsaved(scope);
    return part && record.open(part);
  }

  /** The save has to end even if its `onError` throws. */
  function report(save: Save, callback: () => void) {
    try {
      answers.about(save, callback);
    } catch (error) {
      console.error(error);
    }
  }

  async function deliver(save: Save, { onSave, onError }: Options) {
    try {
      const answer: unknown = await onSave(save.start().changes);
      if (!hasErrors(propertyOf(answer, 'errors'))) return { answer };
      report(save, () => onError?.(answer));
      return { failure: { error: answer } };
    } catch (error) {
      report(save, () => (onError ?? console.error)(error));
      return { failure: { error } };
    }
  }

  function send(save: Save, given: Options): Promise<boolean> {
    const { changes } = save.start();
    const done = deliver(save, given).then((outcome) => {
      const { answer } = outcome;
      if (running?.done === done) running = undefined;
      if (!save.isOutdated()) {
        failure = outcome.failure;
        hasSaved ||= !failure;
      }
      save.end(
        outcome.failure
          ? undefined
          : { answer, after: 'rebase', isCurrent: false, isAutosave: true },
      );
      publish();
      return !outcome.failure;
    });
    if (!save.isOutdated()) running = { changes, done };
    publish();
    return done;
  }

  function saveInTurn(): Promise<boolean> {
    cancel();
    if (next) return next;
    const isQueued = queue.isBusy();
    const done = queue.run(async () => {
      if (isQueued) next = undefined;
      cancel();
      const save = options && open('checked');
      if (save && options) return send(save, options);
      failure = undefined;
      publish();
      return true;
    });
    if (isQueued) next = done;
    publish();
    return done;
  }

  /** Opens a save of all that is left, unless that is just what is under way. */
  function openLast() {
    cancel();
    const save = options && open('unchecked');
    if (!save || !isSame(save.start().changes, running?.changes)) return save;
    save.end();
    return undefined;
  }

  const waitForChecks = () =>
    new Promise<void>((resolve) => {
      const stop = store.subscribe(({ isPending }) => {
        if (isPending) return;
        stop();
        resolve();
      });
      visitAll(root, ({ engine }) => {
        if (engine?.preview().isPending) engine.updateAndCheck({});
      });
    });

  return {
    failure: () => (root.tally().dirty ? failure : undefined),
    configure(given) {
      if (given) checkOptions(given);
      options = given;
      context.isAutosaved = !!given;
      if (!given === !unsubscribe) return;
      unsubscribe?.();
      unsubscribe = given && store.subscribe(onChange);
      seen = look();
      failure = undefined;
      cancel();
      wait();
    },
    review() {
      if (!options) return;
      if (!failure && !running && !next && findUnsaved('checked')) wait();
      else publish();
    },
    async saveNow() {
      if (!options || !(root.tally().dirty || running)) return !root.tally().dirty;
      const { edits } = context;
      const checked = root.tally().pending ? waitForChecks() : undefined;
      let isSaved = await saveInTurn();
      if (checked && isSaved) isSaved = await checked.then(saveInTurn);
      const { dirty, invalid } = root.tally();
      return isSaved && (!dirty || (context.edits !== edits && !invalid));
    },
    saveBeforeUnload() {
      const save = openLast();
      if (!save || !options) return;
      const done = send(save, options);
      void queue.run(() => done);
    },
    async leave() {
      const given = options;
      const isAll = !root.tally().invalid;
      const save = openLast();
      const earlier = running?.done;
      running = undefined;
      failure = undefined;
      hasSaved = false;
      const done = save && given ? queue.run(() => send(save, given)) : earlier;
      return !!(await done) && isAll;
    },
  };
}

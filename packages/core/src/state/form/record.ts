// The record that a form edits: what is loaded into it, and what is saved of it.
import { isList, isObject, propertyOf, toList } from '../../support/values.ts';
import { changedPart, read, renew, renewedNames, toChange } from './capture.ts';
import type { AfterSubmit } from './form-store.ts';
import { visitAll, type Capture, type FormContext, type FormNode } from './node.ts';
import { holdsPipe, pipeAgain } from './piped-capture.ts';

/** What a save sends. */
interface Payload {
  readonly capture: Capture;
  readonly changes: object;
}

interface Success {
  /** What the handler returned, which may hold `values`. */
  readonly answer: unknown;
  readonly after: AfterSubmit;
  /** Nothing has been edited since it was captured. */
  readonly isCurrent: boolean;
  readonly isAutosave?: boolean;
}

/** One save, from its capture to its answer. */
export interface Save {
  /** The form has been reset since, or shows another record. */
  readonly isOutdated: () => boolean;
  /** Its values, if a load has changed them since its capture. */
  readonly renewed: () => unknown;
  /** The names of the fields that such a load has changed, as they were and as they are. */
  readonly filled: () => ReadonlyMap<string, string>;
  /** Runs its schemas again if such a load has changed what they were given. It gives nothing if there is no need. */
  readonly pipeAgain: () => Promise<void> | undefined;
  /** Loads wait from now on, since only the end shows whether they stand for what was sent. */
  readonly start: () => Payload;
  /** Without an argument, nothing is taken to be saved. */
  readonly end: (success?: Success) => void;
}

interface OpenSave {
  /** Until it has a payload, it takes in each load. */
  capture: Capture;
  /** A save that went through before it, but that a reset had taken back. */
  undone?: OpenSave;
  payload?: Payload;
  isStarted?: boolean;
  isOutdated?: boolean;
}

export interface EditedRecord {
  readonly load: (values: unknown) => void;
  /** Goes back to the baseline. A save that is under way still moves that. */
  readonly reset: () => void;
  /** Starts afresh from other values, of which no earlier save says anything. */
  readonly restart: (values: unknown) => void;
  /** The part of a capture that the server may not hold. */
  readonly unsavedPart: (capture: Capture) => Capture | undefined;
  readonly open: (capture: Capture) => Save;
  readonly isSaving: () => boolean;
}

interface RecordParts {
  readonly root: FormNode;
  readonly context: FormContext;
  readonly initial: unknown;
  /** The store has been reset, and the page is to follow. */
  readonly onReset: () => void;
  /** A load or a save has moved what the edits are measured against. */
  readonly onSettle: () => void;
}

function valuesIn(answer: unknown) {
  const values = propertyOf(answer, 'values');
  return isObject(values) && !isList(values) ? values : undefined;
}

/** Another load may come while the schemas run. */
async function keepPiping(save: OpenSave): Promise<void> {
  const { capture } = save;
  const piped = await pipeAgain(capture);
  if (save.capture !== capture) return keepPiping(save);
  save.capture = piped;
}

export function createRecord(parts: RecordParts): EditedRecord {
  const { root, context } = parts;
  /** What a reset goes back to. */
  let { initial } = parts;
  context.hasRecord = initial !== undefined;
  let isLoadDue = false;
  /** This record's, in order. */
  let saves: OpenSave[] = [];

  const isAnyStarted = () => saves.some((save) => save.isStarted);

  const unsavedPart = (capture: Capture, earlier: readonly OpenSave[]) =>
    changedPart(capture, [
      root.baseline(),
      root.known(),
      ...earlier.map((save) => read(save.capture, 'input')),
    ]);

  function payloadOf(save: OpenSave): Payload {
    if (!save.payload) {
      const { capture } = save;
      const earlier = [...toList(save.undone), ...saves.slice(0, saves.indexOf(save))];
      const part = unsavedPart(capture, earlier);
      save.payload = { capture, changes: (part && toChange(part)) ?? {} };
    }
    return save.payload;
  }

  const load: FormNode['load'] = (values, options) => {
    const waiting = saves.filter((save) => !save.payload);
    const before = new Map<FormNode, readonly FormNode[]>();
    if (waiting.length) visitAll(root, (node) => before.set(node, node.children()));
    root.load(values, options);
    context.hasRecord = values !== undefined;
    if (waiting.length) context.settle();
    for (const save of waiting) save.capture = renew(save.capture, before);
  };
  function loadDue({ mayBeStale = false, isSaveKept = false } = {}) {
    if (isLoadDue) load(initial, { mayBeStale, isSaveKept });
    isLoadDue = false;
  }

  function reset() {
    for (const save of saves) {
      payloadOf(save);
      save.isOutdated = true;
    }
    isLoadDue = false;
    root.reset(initial);
    context.hasRecord = initial !== undefined;
    parts.onReset();
  }

  /** Like `reset`, but what has been typed since the save began stays. */
  function resetSaved() {
    load(initial, {});
    visitAll(root, (node) => {
      if (node.engine && !node.isEdited()) node.reset(node.known());
    });
  }

  function takeSuccess(save: OpenSave, { answer, after, isCurrent, isAutosave }: Success) {
    const { capture } = payloadOf(save);
    const values = valuesIn(answer);
    if (!save.isOutdated) {
      // What such a load may repeat is what the save before this one left.
      if (isLoadDue) root.rebase();
      root.confirm(capture);
      loadDue({ mayBeStale: true, isSaveKept: !!isAutosave });
    }
    if (after === 'rebase') {
      loadDue();
      // A submit that was pressed after the reset takes this save back.
      if (save.isOutdated && saves.some((later) => !later.isOutdated)) return;
      if (save.isOutdated) load(read(capture, 'input'), { isPartial: true });
      if (values) load(values, { isPartial: true });
      root.rebase();
      initial = root.baseline();
      context.hasRecord = true;
    } else if (after === 'reset' && !save.isOutdated && !saves.length) {
      initial = values ?? initial;
      if (isCurrent) reset();
      else resetSaved();
    }
  }

  return {
    load(values) {
      initial = values;
      isLoadDue = true;
      if (isAnyStarted()) return;
      context.batch(loadDue);
      // Within a render's batch, the sums would still be those from before the load.
      context.settle();
      parts.onSettle();
    },
    reset,
    restart(values) {
      initial = values;
      reset();
      saves = [];
    },
    unsavedPart: (capture) => unsavedPart(capture, saves),
    isSaving: () => saves.length > 0,
    open(capture) {
      const save: OpenSave = { capture };
      saves.push(save);
      return {
        isOutdated: () => !!save.isOutdated,
        renewed: () => (save.capture === capture ? undefined : read(save.capture, 'value')),
        filled: () => renewedNames(capture, save.capture),
        pipeAgain: () =>
          save.capture !== capture && holdsPipe(capture) ? keepPiping(save) : undefined,
        start() {
          save.isStarted = true;
          return payloadOf(save);
        },
        end(success) {
          if (!saves.includes(save)) return;
          if (save.isOutdated && success) for (const later of saves) later.undone = save;
          saves = saves.filter((each) => each !== save);
          context.batch(() => {
            if (success) takeSuccess(save, success);
            if (!isAnyStarted()) loadDue();
          });
          parts.onSettle();
        },
      };
    },
  };
}

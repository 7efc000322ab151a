import { isText, propertyOf } from '../support/values.ts';
import { keepDraft, type Draft, type DraftOptions } from './form/draft.ts';
import type { Engine } from './engine.ts';

/** The draft of one field. It is that of a form whose only field is named `text`. */
export function keepTextDraft(engine: Engine, getOptions: () => DraftOptions): Draft {
  const isSecret = () => engine.spec.sensitive || engine.isSecret;
  const { key } = getOptions();
  const first = engine.state;
  // Edits under another key were another record's, and must not keep this one's draft from opening.
  const hasMoved = (engine.draftKey ?? key) !== key;
  let isRestored = false;
  const isEdited = () =>
    !!engine.state.isEdited && (!hasMoved || isRestored || engine.state.input !== first.input);
  engine.draftKey = key;

  let last = first;
  /** A new baseline under an edit changes what must be kept. A load of a field with no edit changes nothing. */
  function revision() {
    const { state } = engine;
    const isChanged =
      state.input === last.input
        ? state.initial !== last.initial && isEdited()
        : state.cause !== 'load' || last.isEdited;
    if (isChanged) last = state;
    return last;
  }

  function save() {
    const { input, cause } = engine.state;
    // An app empties the text once it has sent it.
    const isSent = !input && cause === 'set';
    return engine.preview().isDirty && !isSent && !isSecret() ? { text: input } : undefined;
  }

  function restore(values: unknown) {
    const text = propertyOf(values, 'text');
    if (!isText(text) || isEdited() || isSecret()) return;
    isRestored = true;
    engine.enter(text, { cause: 'draft' });
  }

  return keepDraft({ revision, subscribe: engine.watch, save, restore }, getOptions);
}

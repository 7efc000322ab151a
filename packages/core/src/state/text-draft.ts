import { isText, propertyOf } from '../support/values.ts';
import { keepDraft, type Draft, type DraftOptions } from './form/draft.ts';
import type { Engine } from './engine.ts';

/** The draft of one field. It is that of a form whose only field is named `text`. */
export function keepTextDraft(engine: Engine, getOptions: () => DraftOptions): Draft {
  const isSecret = () => engine.spec.sensitive || engine.isSecret;
  const { key } = getOptions();
  const { input } = engine.state;
  // Edits under another key were another record's, and must not keep this one's draft from opening.
  const hasMoved = (engine.draftKey ?? key) !== key;
  const isEdited = () => (hasMoved ? engine.state.input !== input : engine.state.isEdited);
  engine.draftKey = key;
  return keepDraft(
    {
      revision: () => engine.state.input,
      subscribe: engine.watch,
      save: () =>
        engine.preview().isDirty && engine.state.input && !isSecret()
          ? { text: engine.state.input }
          : undefined,
      restore(values) {
        const text = propertyOf(values, 'text');
        if (isText(text) && !isEdited() && !isSecret()) engine.enter(text);
      },
    },
    getOptions,
  );
}

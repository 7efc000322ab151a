import { isText, type Engine } from '@fieldwright/core/internal';
import { withMessages } from '../language/with-messages.ts';
import { bindMask } from '../mask/bind-mask.ts';
import type { TextElement } from '../support/element.ts';
import type { Stop } from '../support/listen.ts';

/** Puts a store's mask on an element. Undo it once the spec has none. */
export function maskField(element: TextElement, engine: Engine): Stop {
  const getSettings = () => {
    const { spec, language, state } = engine;
    return {
      mask: spec.mask!,
      language: withMessages(language, spec.messages),
      value: isText(state.input) ? state.input : undefined,
    };
  };
  return bindMask(element, getSettings, (refusal) => engine.update({ refusal }));
}

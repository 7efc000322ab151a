import { isText, type Engine } from '@fieldwright/core/internal';
import { bindMask } from '../mask/bind-mask.ts';
import type { TextElement } from '../support/element.ts';

/** Puts a store's mask on an element. Undo it once the spec has none. */
export function maskField(element: TextElement, engine: Engine): () => void {
  const getSettings = () => {
    const { spec, language, state } = engine;
    return {
      mask: spec.mask!,
      language: { ...language, messages: { ...language?.messages, ...spec.messages } },
      value: isText(state.input) ? state.input : undefined,
    };
  };
  return bindMask(element, getSettings, (refusal) => engine.update({ refusal }));
}

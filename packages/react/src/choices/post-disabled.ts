import { postingOf, type Engine } from '@fieldwright/core/internal';
import type { TextElement } from '../support/element.ts';
import { listen } from '../support/listen.ts';

/** The chosen ids of a store, as its controls would post them. */
export const chosenIds = ({ spec, state }: Engine): string[] => postingOf(spec).write(state.input);

/** A disabled control posts nothing by itself, and a field keeps its value. */
export function postWhenDisabled(
  anchor: TextElement,
  engine: Engine,
  getControls = (): Element[] => [anchor],
): () => void {
  if (!anchor.form) return () => {};
  return listen(anchor.form, {
    formdata({ formData }) {
      const { name } = anchor;
      if (!name || !getControls().some((control) => control.matches(':disabled'))) return;
      formData.delete(name);
      for (const id of chosenIds(engine)) formData.append(name, id);
    },
  });
}

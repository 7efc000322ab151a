import type { Engine } from '@fieldwright/core/internal';
import type { TextElement } from '../support/element.ts';
import { listen, type Stop } from '../support/listen.ts';
import { chosenIds } from './chosen-ids.ts';

/** A disabled control posts nothing by itself, and a field keeps its value. */
export function postWhenDisabled(
  anchor: TextElement,
  engine: Engine,
  getControls = (): Element[] => [anchor],
): Stop | undefined {
  if (!anchor.form) return undefined;
  return listen(anchor.form, {
    formdata({ formData }) {
      const { name } = anchor;
      if (!name || !getControls().some((control) => control.matches(':disabled'))) return;
      formData.delete(name);
      for (const id of chosenIds(engine)) formData.append(name, id);
    },
  });
}

import { isSame, postingOf, type Engine } from '@fieldwright/core/internal';
import type { TextElement } from '../support/element.ts';
import { listen, type Stop } from '../support/listen.ts';
import { chosenIds } from './chosen-ids.ts';

function replaceEntries(formData: FormData, name: string, ids: readonly string[]) {
  formData.delete(name);
  for (const id of ids) formData.append(name, id);
}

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
      if (name && getControls().some((control) => control.matches(':disabled')))
        replaceEntries(formData, name, chosenIds(engine));
    },
  });
}

/**
 * Posts a value's ids in its own order, where the controls that hold them would post anything else.
 * Those may be disabled, stand in another order, or have yet to be drawn.
 */
export function postInOrder(
  anchor: TextElement,
  engine: Engine,
  getName: () => string | undefined,
  getHolders: () => (TextElement | HTMLSelectElement)[],
): Stop | undefined {
  if (!anchor.form) return undefined;
  return listen(anchor.form, {
    formdata({ formData }) {
      const name = getName();
      const ids = postingOf(engine.spec).write(engine.preview().value);
      const posted = getHolders().flatMap((each) => (each.matches(':disabled') ? [] : each.value));
      if (name && !isSame(posted, ids)) replaceEntries(formData, name, ids);
    },
  });
}

import type { Engine } from '@fieldwright/core/internal';
import { attach } from '../editing/attach.ts';
import { listen, stopAll } from '../support/listen.ts';

/** Keeps a store's boolean and a checkbox in step. */
export function syncChecked(box: HTMLInputElement, engine: Engine, reset: () => void): () => void {
  // The state that the two last agreed on. It tells which of them has moved since.
  let agreed = box.defaultChecked;
  const adopt = () => box.checked !== agreed && engine.enter((agreed = box.checked));
  const follow = () => {
    const isChecked = engine.state.input === true;
    if (isChecked !== agreed) box.checked = agreed = isChecked;
  };
  const onReset = () => {
    agreed = box.checked;
    reset();
    follow();
  };
  // It may have been ticked before hydration.
  adopt();
  follow();
  return stopAll(
    listen(box, { input: adopt }),
    attach(box, { onRead: adopt, onReset }),
    engine.watch(follow),
  );
}

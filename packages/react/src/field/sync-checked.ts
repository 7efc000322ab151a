import { engineOf } from '@fieldwright/core/internal';
import { attach } from '../editing/attach.ts';
import { pipelineOf } from '../editing/pipeline.ts';
import type { TextElement } from '../support/element.ts';
import { listen, stopAll } from '../support/listen.ts';
import type { AnyValidated } from './bound-fields.ts';
import type { ControlSync } from './control-sync.ts';

/** Keeps a store's boolean and a checkbox in step. */
export function syncChecked(element: TextElement, store: AnyValidated): ControlSync {
  const box = element as HTMLInputElement;
  const engine = engineOf(store);
  const pipeline = pipelineOf(box);
  // The state that the two last agreed on. It shows which of them has moved since.
  // A box that was bound before has no tick that its store has not heard of.
  let agreed = pipeline.lastEngine ? box.checked : box.defaultChecked;
  pipeline.lastEngine = engine;

  const adopt = () => {
    if (box.checked === agreed) return;
    agreed = box.checked;
    engine.enter(agreed);
  };
  const follow = () => {
    const isChecked = engine.state.input === true;
    if (isChecked === agreed) return;
    agreed = isChecked;
    box.checked = isChecked;
  };
  const onReset = () => {
    agreed = box.checked;
    store.reset();
    follow();
  };

  // It may have been ticked before hydration.
  adopt();
  follow();
  return {
    follow,
    stop: stopAll(listen(box, { input: adopt }), attach(box, { onRead: adopt, onReset })),
  };
}

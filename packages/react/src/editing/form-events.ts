import { listen, type Stop } from '../support/listen.ts';
import type { EditPipeline } from './pipeline.ts';

/** Each form's latest `reset` event. */
const resets = new WeakMap<EventTarget, Event>();

export function noteReset(event: Event): void {
  if (event.target) resets.set(event.target, event);
}

/** A handler of `reset` may bring a control to the page, which the browser then resets with the rest. */
export function joinReset(pipeline: EditPipeline): void {
  const { form } = pipeline.element;
  const event = form && resets.get(form);
  if (!event?.eventPhase) return;
  pipeline.pendingReset = event;
  setTimeout(() => pipeline.pendingReset && pipeline.reread());
}

/** Hears, for all the pipelines under one window or shadow root, what happens to their forms. */
export function listenForForms(root: EventTarget, pipelines: ReadonlySet<EditPipeline>): Stop {
  const forEachIn = (form: EventTarget | null, visit: (pipeline: EditPipeline) => void) => {
    for (const pipeline of pipelines) if (pipeline.element.form === form) visit(pipeline);
  };
  const finishResets = () => {
    for (const pipeline of pipelines) if (pipeline.pendingReset) pipeline.reread();
  };

  return listen(root, {
    // Back restores text with no event.
    pageshow() {
      for (const pipeline of pipelines) pipeline.reread();
    },
    submit({ target }) {
      forEachIn(target, (pipeline) => pipeline.notify((plugin) => plugin.onSubmit?.()));
    },
    formdata({ target, formData }) {
      forEachIn(target, (pipeline) => {
        const { name, value } = pipeline.element;
        const text = pipeline.textIfCommitted();
        if (name && text !== value) formData.set(name, text);
      });
    },
    reset(event) {
      noteReset(event);
      forEachIn(event.target, (pipeline) => {
        pipeline.pendingReset = event;
      });
      // After `form.reset()` the microtask runs once it is over. After a real click it is too early.
      queueMicrotask(finishResets);
      setTimeout(finishResets);
    },
  });
}

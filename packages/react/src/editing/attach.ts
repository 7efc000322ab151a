import type { TextElement } from '../support/element.ts';
import { listen, stopAll, unlisten, type Stop } from '../support/listen.ts';
import { joinPage, share } from '../support/share.ts';
import { EDIT_LISTENERS } from './edit-events.ts';
import { joinReset, listenForForms } from './form-events.ts';
import { findPipeline, pipelineOf, type EditPipeline } from './pipeline.ts';
import type { EditPlugin } from './plugin.ts';

/** Gives a pipeline's element its listeners, unless it has them or has no plugin. */
export function startListening(pipeline: EditPipeline): void {
  if (!pipeline.leavePage || pipeline.isListening) return;
  pipeline.isListening = true;
  listen(pipeline.element, EDIT_LISTENERS);
  pipeline.notify((plugin) => plugin.onListen?.());
}

// Adding listeners is a tenth of a large form's mount, and most of its fields are never touched. So
// an element gets them while its first event is on the way down, in time to hear that one too.
function listenForFirstEvents(root: EventTarget): Stop {
  const onEvent = ({ target }: Event) => {
    const pipeline = findPipeline(target);
    if (pipeline) startListening(pipeline);
  };
  const types = Object.keys(EDIT_LISTENERS);
  return listen(root, Object.fromEntries(types.map((type) => [type, onEvent])));
}

const sharePageListeners = share((root: EventTarget, pipelines: ReadonlySet<EditPipeline>) =>
  stopAll(listenForFirstEvents(root), listenForForms(root, pipelines)),
);

/**
 * Like `attach`, but the element gets no listener until its first event. The plugin adds its own in
 * `onListen`, so that they come second.
 */
export function attachLazily(pipeline: EditPipeline, plugin: EditPlugin): void {
  if (!pipeline.plugins.size) joinReset(pipeline);
  pipeline.plugins.add(plugin);
  pipeline.leavePage ??= joinPage(sharePageListeners, pipeline.element, pipeline);
  if (pipeline.isListening) plugin.onListen?.();
  // No window hears the events of an element that is not on its page.
  else if (!pipeline.element.isConnected) startListening(pipeline);
}

/** The last plugin to go takes every listener with it. */
export function detach(pipeline: EditPipeline, plugin: EditPlugin): void {
  const wasAttached = pipeline.plugins.delete(plugin);
  if (!wasAttached || pipeline.plugins.size) return;
  if (pipeline.isListening) unlisten(pipeline.element, EDIT_LISTENERS);
  pipeline.isListening = false;
  pipeline.leavePage?.();
  pipeline.leavePage = undefined;
}

/** Adds a plugin to an element's pipeline. Returns the function that detaches it. */
export function attach(element: TextElement, plugin: EditPlugin): Stop {
  const pipeline = pipelineOf(element);
  attachLazily(pipeline, plugin);
  startListening(pipeline);
  return () => detach(pipeline, plugin);
}

type Events = HTMLElementEventMap & WindowEventMap & Pick<DocumentEventMap, 'visibilitychange'>;

export type Listeners = { [Type in keyof Events]?: (event: Events[Type]) => void };

/** Listens in the capture phase, ahead of the app's own handlers. Returns the function that stops. */
export function listen(
  target: EventTarget,
  listeners: Listeners,
  options: AddEventListenerOptions | true = true,
): () => void {
  const all = listeners as Record<string, EventListener>;
  for (const type in all) target.addEventListener(type, all[type]!, options);
  return () => unlisten(target, listeners);
}

export function unlisten(target: EventTarget, listeners: Listeners): void {
  const all = listeners as Record<string, EventListener>;
  for (const type in all) target.removeEventListener(type, all[type]!, true);
}

/** Joins clean-up functions into one. */
export const stopAll =
  (...stops: (() => void)[]) =>
  (): void =>
    stops.forEach((stop) => stop());

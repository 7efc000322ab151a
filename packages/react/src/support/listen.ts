type Events = HTMLElementEventMap & WindowEventMap & Pick<DocumentEventMap, 'visibilitychange'>;

export type Listeners = { [Type in keyof Events]?: (event: Events[Type]) => void };

/** Undoes what the function that returned it has set up. */
export type Stop = () => void;

const byType = (listeners: Listeners) => Object.entries(listeners as Record<string, EventListener>);

/** Listens in the capture phase, ahead of the app's own handlers. */
export function listen(
  target: EventTarget,
  listeners: Listeners,
  options: AddEventListenerOptions | true = true,
): Stop {
  for (const [type, listener] of byType(listeners))
    target.addEventListener(type, listener, options);
  return () => unlisten(target, listeners);
}

export function unlisten(target: EventTarget, listeners: Listeners): void {
  for (const [type, listener] of byType(listeners))
    target.removeEventListener(type, listener, true);
}

/** Joins clean-up functions into one, and skips those that are missing. */
export const stopAll =
  (...stops: (Stop | undefined)[]): Stop =>
  () => {
    for (const stop of stops) stop?.();
  };

/** Keeps `useFormStatus` pending until a promise resolves. What it returns resolves once that has been rendered. */
export type HoldPending = (until: Promise<void>) => Promise<void>;

/** Makes `useFormStatus` pending from the press, through the checks, until the action takes over. */
export interface PendingStatus {
  /** Runs what may start a submit, within a `submit` event. */
  readonly duringEvent: (run: () => void) => void;
  readonly hold: (holdPending: HoldPending) => void;
  /** Takes the event that `hold` has sent, and says whether this is that one. */
  readonly takeOwnEvent: (event: Event) => boolean;
  /** If it was held, this gives a promise of the render that shows its end. */
  readonly release: () => Promise<void> | undefined;
}

export function createPendingStatus(form: HTMLFormElement): PendingStatus {
  let isInEvent = false;
  let own: { event: Event; start: () => void } | undefined;
  let held: { end?: () => void; rendered?: Promise<void> } | undefined;

  return {
    duringEvent(run) {
      isInEvent = true;
      run();
      isInEvent = false;
    },
    hold(holdPending) {
      const start = () => {
        const next: typeof held = {};
        next.rendered = holdPending(
          new Promise((resolve) => {
            next.end = resolve;
          }),
        );
        held = next;
      };
      if (isInEvent) return start();
      // The store's own `submit()` comes with no event, and React knows no other way in.
      own = { event: new Event('submit', { bubbles: true, cancelable: true }), start };
      own.event.preventDefault();
      form.dispatchEvent(own.event);
      own = undefined;
    },
    takeOwnEvent(event) {
      if (event !== own?.event) return false;
      own.start();
      return true;
    },
    release() {
      const { end, rendered } = held ?? {};
      held = undefined;
      end?.();
      return rendered;
    },
  };
}

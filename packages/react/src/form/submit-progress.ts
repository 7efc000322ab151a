// Which submits are under way. It is kept for the page, since a button can stand outside its form.
import type { FormEngine } from '@fieldwright/core/internal';
import { createCell } from '../support/cell.ts';
import { findControl, type Submitter } from '../support/form-controls.ts';
import type { Stop } from '../support/listen.ts';

interface Progress {
  readonly form: HTMLFormElement;
  readonly engine: FormEngine;
  readonly button: Submitter | undefined;
}

/** What a `SubmitButton` does during a submit. */
export interface ButtonProgress {
  readonly spins: boolean;
  /** One button announces it, even if the one that was pressed is the app's own. */
  readonly speaks: boolean;
}

const SUBMIT_BUTTON = '[data-fieldwright=submit-button]';

/** One that does just what its form would do without it. */
const MAIN_BUTTON = `${SUBMIT_BUTTON}:not([formnovalidate],[formaction],[formmethod])`;

const underWay = /* @__PURE__ */ createCell<readonly Progress[]>([]);

export const watchProgress = (listener: () => void): Stop => underWay.subscribe(listener);

export function showProgress(progress: Progress): Stop {
  underWay.set([...underWay.get(), progress]);
  return () => underWay.set(underWay.get().filter((each) => each !== progress));
}

/** `around` is the form in whose React tree the button is, which counts if HTML gives it none. */
export function progressOf(
  element: HTMLButtonElement | null,
  around: FormEngine | undefined,
): ButtonProgress {
  const progress = underWay
    .get()
    .find(({ form, engine }) => (element?.form ? form === element.form : engine === around));
  if (!progress || !element) return { spins: false, speaks: false };
  const { form, button } = progress;
  const first = (selector: string) => findControl(form, (control) => control.matches(selector));
  const pressed = button?.isConnected ? button : undefined;
  const speaker = pressed?.matches(SUBMIT_BUTTON)
    ? pressed
    : (first(MAIN_BUTTON) ?? first(SUBMIT_BUTTON) ?? element);
  return { spins: element === (pressed ?? speaker), speaks: element === speaker };
}

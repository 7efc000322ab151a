import type { FormEngine } from '@fieldwright/core/internal';
import { managedForms } from '../field/bound-fields.ts';
import type { Latest } from '../support/latest.ts';
import { stopAll } from '../support/listen.ts';
import { trackPresses } from '../support/press.ts';
import { rereadFields, watchFieldsets } from './form-fields.ts';
import { createNativeSubmit } from './native-submit.ts';
import { createSubmitHost, type FormSettings, type SubmitHost } from './submit-host.ts';
import { watchResets } from './watch-resets.ts';

export interface FormBinding extends Omit<SubmitHost, 'steps'> {
  /** Whether a `reset` event comes from outside the store. */
  readonly isOuterReset: () => boolean;
}

/** Ties a `<form>` to a form's store. */
export function bindForm(
  form: HTMLFormElement,
  engine: FormEngine,
  settings: Latest<FormSettings>,
): FormBinding {
  const nativeSubmit = createNativeSubmit(form);
  const { steps, ...submits } = createSubmitHost(form, engine, settings, nativeSubmit);
  const resets = watchResets(form, engine);
  let isOwnReset = false;

  engine.host = {
    ...steps,
    reset() {
      isOwnReset = true;
      nativeSubmit.allowReset();
      // A control named `reset` would hide the method.
      HTMLFormElement.prototype.reset.call(form);
      isOwnReset = false;
      rereadFields(form, engine);
    },
    isResetting: resets.isResetting,
  };

  // The browser's own validation serves only until now.
  form.noValidate = true;
  managedForms.add(form);

  return {
    ...submits,
    isOuterReset: () => !isOwnReset,
    stop: stopAll(
      nativeSubmit.stop,
      submits.stop,
      resets.stop,
      watchFieldsets(form, () => rereadFields(form, engine)),
      trackPresses(form.ownerDocument, engine),
      () => {
        managedForms.delete(form);
        engine.host = undefined;
      },
    ),
  };
}

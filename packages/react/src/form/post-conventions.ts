import {
  CONVENTIONS_NAME,
  engineOf,
  visitAll,
  writeConventions,
  type FormEngine,
} from '@fieldwright/core/internal';
import { storeOf } from '../field/bound-fields.ts';
import { controlsOf } from '../support/form-controls.ts';

/** Puts in a post how its fields are written now. A later render may have changed a currency or a locale. */
export function postConventions(data: FormData, form: HTMLFormElement, engine: FormEngine): void {
  const named = controlsOf(form).flatMap((control) => {
    const store = storeOf(control);
    return store ? [{ name: control.name, field: engineOf(store) }] : [];
  });
  visitAll(
    engine.root,
    ({ store, engine: field }) => field && named.push({ name: store.name, field }),
  );
  const conventions = writeConventions(
    named.map(({ name, field }) => ({
      name,
      mask: field.spec.mask,
      locale: field.language?.locale,
    })),
    engine.getLanguage()?.locale,
  );
  if (conventions) data.set(CONVENTIONS_NAME, conventions);
}

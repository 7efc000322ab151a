import { contains } from './element.ts';
import type { Stop } from './listen.ts';

function fieldsetsAround(element: Element): HTMLFieldSetElement[] {
  const fieldset = element.parentElement?.closest('fieldset');
  return fieldset ? [fieldset, ...fieldsetsAround(fieldset)] : [];
}

/** For any element. `:disabled` says it only of a native control. */
export const isInDisabledFieldset = (element: Element): boolean =>
  fieldsetsAround(element).some(
    (fieldset) =>
      fieldset.disabled && !contains(fieldset.querySelector(':scope > legend'), element),
  );

/** A fieldset can be disabled without the fields in it being rendered. */
export function watchFieldsetsAround(element: Element, onChange: () => void): Stop {
  const observer = new MutationObserver(onChange);
  for (const fieldset of fieldsetsAround(element))
    observer.observe(fieldset, { attributeFilter: ['disabled'] });
  return () => observer.disconnect();
}

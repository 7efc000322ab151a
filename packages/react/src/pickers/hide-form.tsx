'use client';
// As it mounts, React Aria assigns to the `reset` of its input's form, which throws if a control there
// has that name or id. It would also answer a reset with its own first value. So the input
// has no form while the effects of React Aria's component run.
import { useEffect, type ReactElement, type ReactNode } from 'react';
import type { Latest } from '../support/latest.ts';

interface HideFormProps {
  input: Latest<Element | null>;
  children: ReactNode;
}

// After an empty `form` attribute, Firefox doesn't give the input back to the form around it.
const NO_FORM = 'fieldwright-no-form';

/** The `form` attribute that each input had. */
const formIds = new WeakMap<Element, string | null>();

function Hide({ input }: Pick<HideFormProps, 'input'>): null {
  useEffect(() => {
    if (!input.current) return;
    formIds.set(input.current, input.current.getAttribute('form'));
    input.current.setAttribute('form', NO_FORM);
  }, [input]);
  return null;
}

/** Effects run in one go: an earlier sibling's first, and a parent's last. */
export function HideForm({ input, children }: HideFormProps): ReactElement {
  useEffect(() => {
    if (!input.current) return;
    const id = formIds.get(input.current);
    if (id === null) input.current.removeAttribute('form');
    else if (id) input.current.setAttribute('form', id);
  }, [input]);
  return (
    <>
      <Hide input={input} />
      {children}
    </>
  );
}

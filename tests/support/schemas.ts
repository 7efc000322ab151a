import { createForm, validateForm } from '@fieldwright/core';
import { formEngineOf } from '@fieldwright/core/internal';
import { expect } from 'vitest';

/** What a live form makes of some values. A server must make the same of that form's post. */
export async function submitted(declaration, values, options) {
  let value;
  const onSubmit = (valid) => void (value = valid);
  const form = createForm(declaration, { ...options, onSubmit });
  form.setValues(values);
  const post = new FormData();
  for (const [name, entry] of formEngineOf(form).entries()) post.append(name, entry);
  await form.submit();
  const { errors, error } = form.getSnapshot();
  const onServer = validateForm(declaration, post, options);
  if (value) {
    expect(onServer).toEqual({ isValid: true, value });
    return { value };
  }
  const all = { ...errors, ...(error && { '': error }) };
  const firsts = Object.entries(onServer.errors ?? {}).map(([name, [first]]) => [name, first]);
  expect(Object.fromEntries(firsts)).toEqual(all);
  return { errors: all };
}

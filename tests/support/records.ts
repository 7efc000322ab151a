import { createForm, field, group, list } from '@fieldwright/core';
import { formEngineOf } from '@fieldwright/core/internal';
import { vi } from 'vitest';

export const order = group({
  title: field(),
  lines: list(group({ id: field({ strategy: 'optional' }), item: field(), qty: field() })),
});

export const LINES = [
  { id: '1', item: 'fig', qty: '1' },
  { id: '2', item: 'nut', qty: '2' },
];

export const linesOf = (form) =>
  form
    .getValues()
    .lines.map(({ item, qty }) => `${item}:${qty}`)
    .join(' ');

/** A form, and `load`, which gives it what a later render of `useForm` would. */
export function openRecord(declaration, initialValues, firstOptions) {
  let options = { ...firstOptions, initialValues };
  const form = createForm(declaration, options);
  const load = (values, more, next = declaration) => {
    options = { ...options, ...more, initialValues: values };
    formEngineOf(form).configure(next, options);
  };
  return { form, load };
}

/** A handler that takes 100 ms. */
export const slowly = (answer = () => {}) =>
  vi.fn(async (...given) => {
    await new Promise((resolve) => setTimeout(resolve, 100));
    return answer(...given);
  });

export function createStorage(text) {
  const storage = {
    text,
    getItem: () => storage.text,
    setItem: vi.fn((_key, next) => void (storage.text = next)),
    removeItem: () => void (storage.text = undefined),
  };
  return storage;
}

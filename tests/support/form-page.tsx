import { CustomTextField, Form, useForm } from '@fieldwright/react';
import { StrictMode } from 'react';
import { userEvent } from 'vitest/browser';
import { mount } from './browser.tsx';

export const Text = ({ of, viewModel, ...props }) => (
  <CustomTextField field={of} viewModel={{ label: of.name, ...viewModel }} {...props} />
);

/** Mounts what `draw` makes of a form's store, whose fields it gets first. */
export function mountStore(declaration, options, draw) {
  const page = {};
  function Page() {
    const form = useForm(declaration, options);
    Object.assign(page, { form });
    return draw(form.fields, form);
  }
  const view = mount(
    <StrictMode>
      <Page />
    </StrictMode>,
  );
  return { ...view, ...page };
}

/** The same, inside a `<Form>` with these props. */
export const mountForm = (declaration, options, draw, props = {}) =>
  mountStore(declaration, options, (fields, form) => (
    <Form form={form} {...props}>
      {draw(fields, form)}
    </Form>
  ));

export const named = (name) => document.querySelector(`[name="${name}"]`);

export const button = (text) =>
  [...document.querySelectorAll('button')].find((each) => each.textContent === text);

export const press = (text) => userEvent.click(button(text));

/** An async function that answers when the test says so. */
export function createGate() {
  const { promise, resolve } = Promise.withResolvers();
  return { wait: () => promise, open: resolve };
}

/** The value of each call of an `onSubmit`. */
export const submittedTo = (onSubmit) => onSubmit.mock.calls.map(([value]) => value);

import { field, group } from '@fieldwright/core';
import { Form, SubmitButton } from '@fieldwright/react';
import { createPortal } from 'react-dom';
import { expect, it } from 'vitest';
import { userEvent } from 'vitest/browser';
import {
  button,
  createGate,
  mountStore,
  named,
  press,
  Text,
} from '../../../../tests/support/form-page.tsx';

const textsOf = (selector) =>
  [...document.querySelectorAll(selector)].map((each) => each.textContent).filter(Boolean);

it.each([
  ['a press', () => press('Publish'), ['Publish']],
  ['Enter', () => userEvent.type(named('a'), '{Enter}'), ['Save']],
  ['requestSubmit()', ({ find }) => find('form').requestSubmit(), ['Save']],
  [
    'requestSubmit(button)',
    ({ find }) => find('form').requestSubmit(button('Publish')),
    ['Publish'],
  ],
  ["the store's submit()", ({ form }) => void form.submit(), ['Save']],
  ['a press outside the form', () => press('Outside'), ['Outside']],
  ['a press in a portal', () => press('Footer'), ['Footer']],
  ["a press on the app's own button", () => press('Own'), []],
  ['a second press', () => press('Publish').then(() => press('Save')), ['Publish']],
])(
  'after %s only its button spins, and the submit is announced once',
  async (_way, submit, spinning) => {
    const save = createGate();
    const view = mountStore(
      group({ a: field({ initialValue: 'x' }) }),
      { onSubmit: save.wait },
      ({ a }, form) => (
        <>
          <Form form={form} id="post">
            <Text of={a} />
            <SubmitButton>Save</SubmitButton>
            <SubmitButton>Publish</SubmitButton>
            {createPortal(
              <>
                <SubmitButton form="post">Footer</SubmitButton>
                <form>
                  <SubmitButton>Of another form</SubmitButton>
                </form>
              </>,
              document.body,
            )}
          </Form>
          <SubmitButton form="post">Outside</SubmitButton>
          <button form="post">Own</button>
        </>
      ),
    );
    const read = () =>
      [
        'button:has([data-part=spinner])',
        '[aria-busy]',
        '[data-submitting]',
        'button + [aria-live]',
      ].map(textsOf);
    await submit(view);
    await expect.poll(read).toEqual([spinning, spinning, spinning, ['Sending']]);
    save.open();
    await expect.poll(read).toEqual([[], [], [], []]);
  },
);

// Sends a form in each locale, and reports the value that the browser had and the one that the server got.
import { flushSync } from 'react-dom';
import { createRoot, hydrateRoot } from 'react-dom/client';
import { Checkout } from '../../stories/examples/checkout.tsx';
import { Payment, VALUE } from './payment.tsx';

const post = async (data) => (await fetch('/payment', { method: 'POST', body: data })).json();

function type(input, keys) {
  input.focus();
  input.select();
  // oxlint-disable-next-line typescript/no-deprecated -- real edits, with no round trip for each key
  for (const key of keys) document.execCommand('insertText', false, key);
}

/** Types as a person does who goes by the placeholders. The last field stays as it is typed. */
function fillIn({ elements: { price, dinars, weight, day } }) {
  const mark = price.placeholder.replace(/[\p{N}]/gu, '') === ',' ? ',' : '.';
  type(day, day.placeholder.replace('YYYY', '2028').replace('MM', '03').replace('DD', '09'));
  type(weight, `01${mark}2340`);
  type(dinars, '1047');
  type(price, '48250');
}

/** Submits a form as soon as it has mounted. */
function send(container, mount, prepare) {
  return new Promise((resolve) => {
    let inBrowser;
    const root = mount({
      onSubmit: (value) => void (inBrowser = value),
      async action(data) {
        const onServer = await post(data);
        setTimeout(() => {
          root.unmount();
          container.remove();
          resolve({ inBrowser, onServer });
        });
      },
    });
    const submit = () => {
      const form = container.querySelector('form[novalidate]');
      if (!form) return setTimeout(submit);
      prepare?.(form);
      form.requestSubmit();
      return setTimeout(() => inBrowser ?? resolve({ refused: form.textContent }));
    };
    submit();
  });
}

const addContainer = () => document.body.appendChild(document.createElement('div'));

window.sendDrawn = (locale) => {
  const container = addContainer();
  const mount = (props) => {
    const root = createRoot(container);
    flushSync(() => root.render(<Payment locale={locale} {...props} />));
    return root;
  };
  return send(container, mount, fillIn);
};

window.sendServed = async (locale, isTypedFirst) => {
  const container = addContainer();
  container.innerHTML = await (await fetch(`/served?${locale}`)).text();
  const form = container.querySelector('form');
  const shown = () =>
    Array.from(form.elements, ({ value, placeholder }) => value + placeholder).join();
  if (isTypedFirst) {
    type(form.elements.price, Array.from(form.elements.price.value).slice(0, -3));
    form.elements.day.value += ' ';
  }
  const served = shown();
  const withoutScript = await post(new FormData(form));
  const problems = [];
  const mount = (props) =>
    hydrateRoot(container, <Payment locale={locale} initialValues={VALUE} {...props} />, {
      onRecoverableError: (error) => problems.push(error.message),
    });
  const sent = await send(container, mount, () => {
    if (!isTypedFirst && shown() !== served) problems.push(`${served} became ${shown()}`);
  });
  return { ...sent, withoutScript, problems };
};

window.showCheckout = () => createRoot(addContainer()).render(<Checkout action="/checkout" />);

import { choice, field, group } from '@fieldwright/core';
import {
  ErrorSummary,
  Form,
  RadioGroup,
  SubmitButton,
  TextArea,
  useInput,
} from '@fieldwright/react';
import { beforeEach, describe, expect, it, onTestFinished } from 'vitest';
import { page, userEvent } from 'vitest/browser';
import { pause } from '../../../../tests/support/browser.tsx';
import { mountStore, press } from '../../../../tests/support/form-page.tsx';

beforeEach(async () => {
  const { innerWidth, innerHeight } = window;
  await page.viewport(innerWidth, 660);
  onTestFinished(() => page.viewport(innerWidth, innerHeight));
});

function isSeen(element) {
  const { left, top, bottom } = element.getBoundingClientRect();
  return [top + 3, bottom - 3].every((y) =>
    element.contains(document.elementFromPoint(left + 8, y)),
  );
}

const radios = (count) =>
  choice({
    items: Array.from({ length: count }, (_item, index) => `Item ${index}`),
    required: true,
  });

function Bare({ of }) {
  const { inputProps, errorProps, error } = useInput(of);
  return (
    <>
      <textarea aria-label="Bare" rows={100} {...inputProps} />
      <p {...errorProps}>{error}</p>
    </>
  );
}

const focused = () => document.activeElement;
const message = () =>
  document.getElementById(focused().getAttribute('aria-describedby').split(' ')[0]);
const drawRadios = (of) => <RadioGroup field={of} viewModel={{ label: 'Tall' }} />;

const FIELDS = [
  ['the focused one of 30 radio buttons', radios(30), drawRadios, focused],
  ['the focused one of 15 radio buttons', radios(15), drawRadios, focused],
  [
    'the message of a tall TextArea',
    field(),
    (of) => <TextArea field={of} viewModel={{ label: 'Tall', minRows: 60, maxRows: 60 }} />,
    message,
  ],
  ['the message of a tall bare text area', field(), (of) => <Bare of={of} />, message],
];

const GAP = <div style={{ height: 800 }} />;
const HEADER = (
  <header style={{ position: 'sticky', top: 0, height: 100, background: 'white', zIndex: 1 }} />
);

describe.each(FIELDS)('%s is in view', (_name, declared, draw, target) => {
  const mountTall = (around = (children) => children) =>
    mountStore(group({ a: declared }), {}, ({ a }, form) =>
      around(
        <Form form={form}>
          {HEADER}
          <ErrorSummary />
          {GAP}
          {draw(a)}
          {GAP}
          <SubmitButton>Send</SubmitButton>
        </Form>,
      ),
    );

  async function expectInView() {
    await expect.poll(() => focused().name).toBe('a');
    // The scroll comes a frame after the focus.
    await new Promise(requestAnimationFrame);
    await pause();
    await expect.poll(() => isSeen(target())).toBe(true);
  }

  it('after a submit, and from the link in the summary', async () => {
    const { part } = mountTall();
    await press('Send');
    await expectInView();
    scrollTo(0, 0);
    await userEvent.click(part('link'));
    await expectInView();
  });

  it('in a dialog that scrolls', async () => {
    const { find } = mountTall((form) => (
      <dialog style={{ height: 360, width: 300 }}>{form}</dialog>
    ));
    find('dialog').showModal();
    await press('Send');
    await expectInView();
  });

  it('in a plain form', async () => {
    mountStore(group({ a: declared }), {}, ({ a }) => (
      <form>
        {HEADER}
        {GAP}
        {draw(a)}
        {GAP}
        <button>Send</button>
      </form>
    ));
    await press('Send');
    await expectInView();
  });
});

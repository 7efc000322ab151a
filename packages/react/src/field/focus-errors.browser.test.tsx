import { checkbox, createForm, field, group, list, richText } from '@fieldwright/core';
import { Form, useInput, useList, useValidated } from '@fieldwright/react';
import { RichTextArea } from '@fieldwright/react/editor';
import { StrictMode } from 'react';
import { createPortal } from 'react-dom';
import { describe, expect, it, vi } from 'vitest';
import { userEvent } from 'vitest/browser';
import { addToPage, keys, mount, nextFrames } from '../../../../tests/support/browser.tsx';
import { createGate, Text } from '../../../../tests/support/form-page.tsx';
import { Toggle } from '../../../../tests/support/toggle.tsx';

const FOCUS = { focus: true };

const Box = ({ of }) => <input aria-label={of.name} {...useInput(of).inputProps} />;

function Rows({ of }) {
  const { rows, error, errorProps } = useList(of);
  return (
    <>
      <p {...errorProps}>{error}</p>
      {rows.map((row) => (
        <Box key={row.key} of={row} />
      ))}
    </>
  );
}

const focusedName = () => document.activeElement.name;

describe.each([
  ['in a <Form>', Form],
  ['with no form element', ({ children }) => children],
])('validate({ focus: true }) %s', (_where, Around) => {
  /** A wizard's step, after a field that is invalid and no part of it. */
  function mountStep(members, draw, { container = addToPage(), values = {} } = {}) {
    const declaration = group({ outside: field(), step: group(members) });
    const form = createForm(declaration, { initialValues: { step: values } });
    const { outside, step } = form.fields;
    const view = mount(
      <StrictMode>
        <Around form={form}>
          <Box of={outside} />
          {draw(step.fields)}
          <button type="button" id="next" onClick={() => void step.validate(FOCUS)}>
            Next
          </button>
          <button type="button" id="check" onClick={(event) => void step.validate(event)}>
            Check
          </button>
        </Around>
      </StrictMode>,
      container,
    );
    return { ...view, form, step, next: () => userEvent.click(view.find('#next')) };
  }

  const pair = { a: field(), b: field() };
  const drawPair = ({ a, b }) => (
    <>
      <Text of={b} />
      <Text of={a} />
    </>
  );

  it("focuses its own part's first error in page order, at once", async () => {
    const { form, step } = mountStep(pair, drawPair);
    for (const [store, name] of [
      [step, 'step.b'],
      [form, 'outside'],
      [step.fields.a, 'step.a'],
    ]) {
      const outcome = store.validate(FOCUS);
      expect(focusedName()).toBe(name);
      expect([false, expect.objectContaining({ isValid: false })]).toContainEqual(await outcome);
      await nextFrames();
      expect(focusedName()).toBe(name);
    }
  });

  it('moves nothing when it is valid, or is not asked to', async () => {
    const { step, find, next } = mountStep(pair, drawPair);
    await userEvent.click(find('#check'));
    await Promise.all([step.validate(), step.validate({ focus: false }), step.validate(find('p'))]);
    await nextFrames();
    expect(document.activeElement.id).toBe('check');
    expect(find('[data-part=error]').textContent).toBe('Fill in this field');
    step.fields.a.setValue('a');
    step.fields.b.setValue('b');
    await next();
    await nextFrames();
    expect(document.activeElement.id).toBe('next');
  });

  it('unfolds the field, and brings its label and message into view', async () => {
    const { find, step } = mountStep({ a: field() }, ({ a }) => (
      <details style={{ margin: '200vh 0' }}>
        <Text of={a} />
      </details>
    ));
    await step.validate(FOCUS);
    await nextFrames();
    const { top, bottom } = find('details > *').getBoundingClientRect();
    expect([focusedName(), top >= 0, bottom <= innerHeight]).toEqual(['step.a', true, true]);
  });

  it.each([
    ['a control of useControl', checkbox({ required: true }), Toggle, '[role=switch]'],
    [
      'an editor',
      richText(),
      ({ of }) => <RichTextArea field={of} viewModel={{ label: 'Note' }} />,
      '[contenteditable]',
    ],
    [
      'a field in a portal',
      field(),
      ({ of }) => createPortal(<Text of={of} />, document.body),
      '[name="step.a"]',
    ],
  ])('focuses %s', async (_what, a, Control, selector) => {
    const { next } = mountStep({ a }, (fields) => <Control of={fields.a} />);
    await next();
    await nextFrames();
    expect(document.activeElement).toBe(document.querySelector(selector));
  });

  it.each(['page', 'shadow root'])("focuses a list's own message in a %s", async (where) => {
    const host = addToPage();
    const parent = where === 'page' ? host : host.attachShadow({ mode: 'open' });
    const container = parent.appendChild(document.createElement('div'));
    const { step, find } = mountStep(
      { tags: list(field(), { max: 1 }) },
      ({ tags }) => <Rows of={tags} />,
      { container, values: { tags: ['a', ''] } },
    );
    const { tags } = step.fields;
    const focused = () => container.getRootNode().activeElement;
    await tags.validate(FOCUS);
    await expect.poll(focused).toBe(find('p'));
    tags.remove(0);
    await tags.validate(FOCUS);
    await nextFrames();
    expect(focused().name).toBe('step.tags.0');
  });

  it('focuses a field once its check has failed', async () => {
    const { wait: asyncRules, open: answer } = createGate();
    const { next } = mountStep({ a: field({ asyncRules }), b: field() }, drawPair, {
      values: { a: 'a', b: 'b' },
    });
    await next();
    expect(document.activeElement.id).toBe('next');
    answer('Taken');
    await expect.poll(focusedName).toBe('step.a');
  });

  it('waits for no check when an error is known', () => {
    const { wait: asyncRules } = createGate();
    const { step } = mountStep({ a: field(), b: field({ asyncRules }) }, drawPair, {
      values: { b: 'b' },
    });
    void step.validate(FOCUS);
    expect(focusedName()).toBe('step.a');
  });

  it('leaves alone someone who types on during a check', async () => {
    const { wait: asyncRules, open: answer } = createGate();
    const { step, find } = mountStep({ a: field({ asyncRules }), b: field() }, drawPair, {
      values: { a: 'a', b: 'b' },
    });
    const outcome = step.validate(FOCUS);
    find('[name="step.b"]').focus();
    await keys('c');
    answer('Taken');
    expect(await outcome).toBe(false);
    await nextFrames();
    expect(focusedName()).toBe('step.b');
  });

  it('repeats the error of the field that has focus already', async () => {
    const { step, find } = mountStep(pair, drawPair);
    const ariaNotify = vi.fn();
    Object.assign(find('[name="step.b"]'), { ariaNotify });
    await step.validate(FOCUS);
    await nextFrames();
    await step.validate(FOCUS);
    await nextFrames();
    expect(ariaNotify.mock.calls).toEqual([['Fill in this field']]);
  });
});

it('focuses a field that is in no form', async () => {
  function Page() {
    const { inputProps, validate } = useValidated();
    return (
      <>
        <input aria-label="Name" {...inputProps} />
        <button onClick={() => void validate(FOCUS)}>Check</button>
      </>
    );
  }
  const { input, find } = mount(<Page />);
  await userEvent.click(find('button'));
  expect(document.activeElement).toBe(input);
});

it('focuses the message of a list with no rows, on a page with no fields', async () => {
  const form = createForm(group({ tags: list(field(), { min: 1 }) }));
  form.setValues({ tags: [] });
  const { find } = mount(<Rows of={form.fields.tags} />);
  await form.validate(FOCUS);
  await expect.poll(() => document.activeElement).toBe(find('p'));
});

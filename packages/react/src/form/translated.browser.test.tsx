import { field, group, minLength } from '@fieldwright/core';
import { ErrorSummary, SubmitButton, useWatch } from '@fieldwright/react';
import { describe, expect, it, onTestFinished } from 'vitest';
import { userEvent } from 'vitest/browser';
import { keys } from '../../../../tests/support/browser.tsx';
import { createGate, mountForm, named, Text } from '../../../../tests/support/form-page.tsx';
import { translatePage } from '../../../../tests/support/translate.ts';

const translate = () => onTestFinished(translatePage(document.body));

const icon = <svg width="16" height="16" />;
const Message = () => 'Save';

describe('SubmitButton', () => {
  function Save({ form, draw }) {
    return <SubmitButton>{draw(useWatch(form, (state) => state.isSubmitting))}</SubmitButton>;
  }

  it.each([
    ['a text', () => 'Save', 'Save', 'Save'],
    ['a text that changes', (busy) => (busy ? 'Saving' : 'Save'), 'Save', 'Saving'],
    ['a number among texts', (busy) => ['Save ', busy ? 0 : 2], 'Save 2', 'Save 0'],
    [
      'an icon and a text',
      (busy) => (
        <>
          {icon}
          {busy ? 'Saving' : 'Save'}
        </>
      ),
      'Save',
      'Saving',
    ],
    [
      'an icon that goes',
      (busy) => (
        <>
          {!busy && icon}Save{busy && '…'}
        </>
      ),
      'Save',
      'Save…',
    ],
    ['a component that gives a text', () => <Message />, 'Save', 'Save'],
  ])('with %s spins and stops on a translated page', async (_name, draw, idle, busy) => {
    const save = createGate();
    const { find, part } = mountForm(group({}), { onSubmit: save.wait }, (_fields, form) => (
      <Save form={form} draw={draw} />
    ));
    const read = () => [
      find('button').textContent,
      !!part('spinner'),
      find('[aria-live]').textContent,
    ];
    translate();
    await userEvent.click(find('button'));
    await expect.poll(read).toEqual([busy, true, 'Sending']);
    expect(find('button font')).not.toBeNull();
    save.open();
    await expect.poll(read).toEqual([idle, false, '']);
  });

  it('lays out its spinner, an icon and a text as a plain button would', async () => {
    const { container, form, part } = mountForm(group({}), { onSubmit: createGate().wait }, () => (
      <>
        <SubmitButton>
          {icon}Save {2} rows
        </SubmitButton>
        <button type="button" data-fieldwright="submit-button" data-part="root">
          {icon}Save {2} rows
        </button>
      </>
    ));
    const [ours, plain] = container.querySelectorAll('button');
    expect([ours.offsetWidth, ours.offsetHeight]).toEqual([plain.offsetWidth, plain.offsetHeight]);
    void form.submit();
    await expect.poll(() => part('spinner')).not.toBeNull();
    expect(part('spinner').getBoundingClientRect().right).toBeLessThan(
      ours.querySelector(':scope > svg').getBoundingClientRect().left,
    );
  });
});

it('keeps the summary current on a translated page', async () => {
  const declaration = group({ a: field({ rules: [minLength(3)] }), b: field() });
  function Summary({ form }) {
    return (
      <ErrorSummary
        title={<>Problems: {useWatch(form, ({ errors }) => Object.keys(errors).length)}</>}
      />
    );
  }
  const { form, container } = mountForm(declaration, {}, ({ a, b }, form) => (
    <>
      <Summary form={form} />
      <Text of={a} />
      <Text of={b} />
    </>
  ));
  const lines = () =>
    [...container.querySelectorAll('section :is(p,li)')].map((line) => line.textContent);
  translate();
  await form.submit();
  await expect
    .poll(lines)
    .toEqual(['Problems: 2', 'a: Fill in this field', 'b: Fill in this field']);
  await userEvent.type(named('a'), 'x');
  await expect.poll(() => lines()[1]).toMatch(/^a: .*3 characters/);
  await keys('yz');
  await expect.poll(lines).toEqual(['Problems: 1', 'b: Fill in this field']);
});

it("keeps the form's message, the counter and the announcer current on a translated page", async () => {
  const { form, find, part } = mountForm(group({ a: field({ limit: 3 }) }), {}, ({ a }) => (
    <Text of={a} />
  ));
  const announced = () => document.querySelector('[data-fieldwright=announcer]').textContent;
  translate();
  for (const message of ['Offline', 'Try later', '']) {
    form.setErrors(message ? { '': message } : {});
    await expect.poll(() => find('[role=alert]').textContent).toBe(message);
  }
  expect(find('[role=alert]').matches(':empty')).toBe(true);
  await userEvent.type(named('a'), 'x');
  await expect.poll(announced, { timeout: 5000 }).toMatch(/2/);
  await keys('y');
  await expect.poll(announced, { timeout: 5000 }).toMatch(/1/);
  expect(part('counter').innerHTML).toBe('<font><font>2/3</font></font>');
});

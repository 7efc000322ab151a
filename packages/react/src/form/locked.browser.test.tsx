import { checkbox, field, group } from '@fieldwright/core';
import {
  Checkbox,
  CustomTextField,
  Form,
  SubmitButton,
  useControl,
  useWatch,
} from '@fieldwright/react';
import { describe, expect, it, vi } from 'vitest';
import { userEvent } from 'vitest/browser';
import {
  createGate,
  mountStore,
  named,
  press,
  Text,
} from '../../../../tests/support/form-page.tsx';

function Submitting({ form, children }) {
  return children(useWatch(form, (state) => state.isSubmitting));
}

function Own({ of, disabled }) {
  return (
    <button type="button" disabled={disabled} {...useControl(of).controlProps}>
      Own
    </button>
  );
}

const SAVE = (
  <SubmitButton name="intent" value="save">
    Save
  </SubmitButton>
);

const LOCKS = [
  [
    'a fieldset in the form',
    (isOn, inForm, fields) =>
      inForm(
        <fieldset disabled={isOn}>
          {fields(false)}
          {SAVE}
        </fieldset>,
      ),
  ],
  [
    'a fieldset around the form',
    (isOn, inForm, fields) => (
      <fieldset disabled={isOn}>
        {inForm(
          <>
            {fields(false)}
            {SAVE}
          </>,
        )}
      </fieldset>
    ),
  ],
  [
    'each control, with the button taken away',
    (isOn, inForm, fields) =>
      inForm(
        <>
          {fields(isOn)}
          {!isOn && SAVE}
        </>,
      ),
  ],
];

function mountLocked(lock, { props, more, hasCheck = true }) {
  const check = createGate();
  const declaration = group({
    a: field({ initialValue: 'x', asyncRules: hasCheck ? check.wait : [] }),
    on: checkbox({ initialValue: true }),
    picked: checkbox({ initialValue: true }),
    off: field({ initialValue: 'kept' }),
  });
  const view = mountStore(declaration, {}, ({ a, on, picked, off }, form) => {
    const fields = (disabled) => (
      <>
        <Text of={a} disabled={disabled} />
        <Checkbox field={on} disabled={disabled}>
          On
        </Checkbox>
        <Own of={picked} disabled={disabled} />
        <Text of={off} disabled />
        <input name="plain" aria-label="Plain" defaultValue="p" disabled={disabled} />
        <input name="never" aria-label="Never" defaultValue="n" disabled />
        {more}
      </>
    );
    const inForm = (children) => (
      <Form form={form} {...props}>
        {children}
      </Form>
    );
    return <Submitting form={form}>{(isOn) => lock(isOn, inForm, fields)}</Submitting>;
  });
  return { ...view, check };
}

const sorted = (entries) =>
  [...entries]
    .filter(([name]) => !name.startsWith('~'))
    .map((entry) => entry.join('='))
    .sort((first, second) => first.localeCompare(second));

const POST = ['a=x', 'intent=save', 'off=kept', 'on=on', 'picked=on', 'plain=p'];

describe.each(LOCKS)('what a submit locks with %s is posted once', (_name, lock) => {
  it('to a function, and stays locked', async () => {
    const saving = createGate();
    const action = vi.fn(saving.wait);
    const { check } = mountLocked(lock, { props: { action } });
    await press('Save');
    expect(named('plain').matches(':disabled')).toBe(true);
    check.open(true);
    await expect.poll(() => action.mock.calls.map(([data]) => sorted(data))).toEqual([POST]);
    expect(named('plain').matches(':disabled')).toBe(true);
    saving.open();
    await expect.poll(() => named('plain').matches(':disabled')).toBe(false);
  });

  it.each([true, false])('to an address, with a check: %s', async (hasCheck) => {
    const props = { action: 'about:blank', method: 'get', target: 'sink' };
    const { check, find } = mountLocked(lock, {
      props,
      hasCheck,
      more: <iframe name="sink" title="Sink" />,
    });
    await press('Save');
    check.open(true);
    await expect
      .poll(() => sorted(new URL(find('iframe').contentWindow.location.href).searchParams))
      .toEqual(POST);
  });
});

it.each([
  ['a native control', <input key="" name="own" aria-label="Own" required />, ''],
  [
    'a field with a store of its own',
    <CustomTextField key="" name="own" viewModel={{ asyncRules: async () => 'No' }} />,
    'x',
  ],
])('is stopped by %s that it has locked', async (_name, more, text) => {
  const action = vi.fn();
  const { check } = mountLocked(LOCKS[0][1], { props: { action }, more });
  await userEvent.fill(named('own'), text);
  await press('Save');
  check.open(true);
  await expect.poll(() => document.activeElement.name).toBe('own');
  expect(action).not.toHaveBeenCalled();
});

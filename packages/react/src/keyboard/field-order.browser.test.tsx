import { choice } from '@fieldwright/core';
import {
  AccessoryButton,
  CustomTextField,
  InputAccessory,
  useControl,
  useValidated,
} from '@fieldwright/react';
import Autocomplete from '@mui/material/Autocomplete';
import TextField from '@mui/material/TextField';
import { Checkbox, Select } from 'radix-ui';
import { useRef } from 'react';
import { describe, expect, it } from 'vitest';
import { page, userEvent } from 'vitest/browser';
import { keys, mount } from '../../../../tests/support/browser.tsx';

const Next = (props) => <CustomTextField viewModel={{ returnAction: 'next' }} {...props} />;

it('Return goes to and from a field that names its form', async () => {
  const { find } = mount(
    <>
      <form id="own">
        <Next name="a" />
        <Next name="foreign" form="other" />
      </form>
      <form id="other" />
      <Next name="b" form="own" />
      <Next name="c" form="own" />
    </>,
  );
  await userEvent.click(find('[name=a]'));
  await keys('1{Enter}2{Enter}3');
  expect([...new FormData(find('#own')).values()]).toEqual(['1', '2', '3']);
  expect([...find('#own').elements].map(({ enterKeyHint }) => enterKeyHint)).toEqual([
    'next',
    'next',
    'done',
  ]);
});

it('Return ends at the last field of a dialog', async () => {
  const { find } = mount(
    <>
      <dialog open>
        <Next name="inside" />
      </dialog>
      <Next name="behind" />
    </>,
  );
  await userEvent.type(find('[name=inside]'), '{Enter}');
  expect([find('[name=inside]').enterKeyHint, document.activeElement]).toEqual([
    'done',
    document.body,
  ]);
});

describe('a control of your own', () => {
  const plan = choice({ items: ['a', 'b'] });

  function Screen({ draw }) {
    const ref = useRef(null);
    const { controlProps } = useControl(useValidated(plan), { name: 'plan' });
    return (
      <form ref={ref} data-return-action="next">
        <Next name="before" />
        <div id="own">{draw(controlProps)}</div>
        <CustomTextField name="after" />
        <InputAccessory control={ref}>
          <AccessoryButton action="previous" />
          <AccessoryButton action="next" />
        </InputAccessory>
      </form>
    );
  }

  const focused = () =>
    document.activeElement.closest('#own') ? 'own' : document.activeElement.name;

  /** Where Return and the two arrows lead from the fields on either side of it. */
  async function stopsAround(draw) {
    const { find } = mount(<Screen draw={draw} />);
    const stops = [];
    for (const [from, go] of [
      ['before', () => keys('{Enter}')],
      ['before', () => page.getByRole('button', { name: 'Next' }).click()],
      ['after', () => page.getByRole('button', { name: 'Previous' }).click()],
    ]) {
      find(`[name=${from}]`).focus();
      await go();
      stops.push(focused());
    }
    return stops;
  }

  const select = (props, disabled) => (
    <Select.Root disabled={disabled}>
      <Select.Trigger {...props}>Plan</Select.Trigger>
    </Select.Root>
  );

  it.each([
    ['a Radix select', select],
    ['a Radix checkbox', (props) => <Checkbox.Root {...props}>Plan</Checkbox.Root>],
    [
      'a wrapper around a button',
      (props) => (
        <div {...props}>
          <button type="button">Plan</button>
        </div>
      ),
    ],
  ])('is a stop as %s', async (_name, draw) => {
    expect(await stopsAround(draw)).toEqual(['own', 'own', 'own']);
  });

  it.each([
    ['disabled', (props) => select(props, true)],
    ['in a disabled fieldset', (props) => <fieldset disabled>{select(props)}</fieldset>],
    ['read-only', (props) => select({ ...props, 'aria-readonly': true })],
    ['hidden', (props) => select({ ...props, style: { display: 'none' } })],
  ])('is passed over while it is %s', async (_name, draw) => {
    expect(await stopsAround(draw)).toEqual(['after', 'after', 'before']);
  });

  it.each([
    ['an input', (props) => <input {...props} />],
    ['an input that only shows a choice', (props) => <input {...props} readOnly />],
    [
      'a button and an input',
      (props) => (
        <div {...props}>
          <button type="button">Open</button>
          <input />
        </div>
      ),
    ],
    [
      "MUI's Autocomplete",
      (props) => (
        <Autocomplete {...props} options={[]} renderInput={(own) => <TextField {...own} />} />
      ),
    ],
  ])('is one stop as %s', async (_name, draw) => {
    expect(await stopsAround(draw)).toEqual(['own', 'own', 'own']);
    const input = document.querySelector('#own input');
    input.focus();
    await keys('{Enter}');
    expect(focused()).toBe('after');
    input.focus();
    await page.getByRole('button', { name: 'Previous' }).click();
    expect(focused()).toBe('before');
  });
});

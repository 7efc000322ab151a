import { CustomTextField } from '@fieldwright/react';
import { expect, it } from 'vitest';
import { userEvent } from 'vitest/browser';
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

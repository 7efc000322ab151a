import { SearchPicker } from '@fieldwright/react/pickers';
import { StrictMode } from 'react';
import { expect, it } from 'vitest';
import { userEvent } from 'vitest/browser';
import { keys, mount } from '../../../../tests/support/browser.tsx';

const viewModel = { label: 'Fruit', items: ['Apple', 'Pear'] };

it.each([undefined, 'order'])('works beside a button named reset, with form=%s', async (form) => {
  const { input, find, part } = mount(
    <StrictMode>
      <form id="order">
        <SearchPicker viewModel={viewModel} defaultValue="Pear" form={form} />
        <input type="reset" name="reset" />
      </form>
    </StrictMode>,
  );
  await userEvent.tripleClick(input);
  await keys('Apple{Tab}');
  await expect.poll(() => [input.value, part('list')]).toEqual(['Apple', null]);
  await userEvent.click(find('[type=reset]'));
  await expect.poll(() => input.value).toBe('Pear');
  expect([input.form, input.getAttribute('form')]).toEqual([find('form'), form ?? null]);
});

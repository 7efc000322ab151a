import { Checkbox, CheckboxGroup, RadioGroup, Select } from '@fieldwright/react';
import { expect, it, vi } from 'vitest';
import { userEvent } from 'vitest/browser';
import { fill, keys, mount, violationsIn } from '../../../../tests/support/browser.tsx';

const viewModel = { label: 'Plan', items: ['free', 'pro'] };

it('tells no handler of a change that it refuses, and tells a screen reader why', async () => {
  const onChange = vi.fn();
  const props = { viewModel, readOnly: true, onValueChange: onChange };
  const { container, find } = mount(
    <form onChange={onChange}>
      <Checkbox {...props} />
      <CheckboxGroup {...props} />
      <RadioGroup {...props} defaultValue="free" />
      <Select {...props} defaultValue="free" />
    </form>,
  );
  for (const label of container.querySelectorAll('[data-part=option]')) {
    await userEvent.click(label, { force: true });
    await keys(' {ArrowDown}');
  }
  find('select').focus();
  await keys('p{ArrowUp}');
  expect(onChange).not.toHaveBeenCalled();
  expect([...container.querySelectorAll(':checked')].map(({ value }) => value)).toEqual([
    'free',
    'free',
  ]);
  expect(container.querySelectorAll('[aria-readonly=true]')).toHaveLength(5);
  expect(await violationsIn(container)).toEqual([]);
});

it('takes back what an extension writes to a select', () => {
  const { find } = mount(<Select viewModel={viewModel} readOnly defaultValue="free" />);
  fill(find('select'), 'pro', 'input', 'change');
  expect(find('select').value).toBe('free');
});

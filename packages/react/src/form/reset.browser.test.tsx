import { Switch as BaseSwitch } from '@base-ui/react/switch';
import { checkbox, choice, group } from '@fieldwright/core';
import { useWatch } from '@fieldwright/react';
import { Checkbox as RadixCheckbox, Select as RadixSelect } from 'radix-ui';
import { CheckboxButton, CheckboxField } from 'react-aria-components';
import { describe, expect, it, vi } from 'vitest';
import { userEvent } from 'vitest/browser';
import { pause } from '../../../../tests/support/browser.tsx';
import { mountForm, press } from '../../../../tests/support/form-page.tsx';

function Wired({ of, draw }) {
  return draw(
    useWatch(of, ({ value }) => value),
    of.setValue,
  );
}

const SWITCHES = [
  [
    'Radix',
    (on, set) => (
      <RadixCheckbox.Root name="on" className="control" checked={on} onCheckedChange={set}>
        On
      </RadixCheckbox.Root>
    ),
  ],
  [
    'Base UI',
    (on, set) => (
      <BaseSwitch.Root name="on" className="control" checked={on} onCheckedChange={set}>
        On
      </BaseSwitch.Root>
    ),
  ],
  [
    'React Aria',
    (on, set) => (
      <CheckboxField name="on" isSelected={on} onChange={set}>
        <CheckboxButton className="control">On</CheckboxButton>
      </CheckboxField>
    ),
  ],
];

const RESETS = [
  ['reset()', ({ form }) => form.reset()],
  ['reset(values)', ({ form }) => form.reset({ on: true })],
  ['a reset button', () => press('Reset')],
  ["the element's reset()", ({ find }) => find('form').reset()],
];

function mountWired(declared, draw, props?) {
  const storage = { getItem() {}, setItem: vi.fn(), removeItem() {} };
  const options = { draft: { key: 'draft', storage, debounceMs: 0 } };
  const view = mountForm(
    group({ on: declared }),
    options,
    ({ on }) => (
      <>
        <Wired of={on} draw={draw} />
        <button type="reset">Reset</button>
      </>
    ),
    props,
  );
  const read = () => {
    const { values, isDirty } = view.form.getSnapshot();
    return { value: values.on, isDirty, posted: new FormData(view.find('form')).getAll('on') };
  };
  return { ...view, storage, read };
}

describe.each(SWITCHES)('a controlled switch of %s', (_kit, draw) => {
  it('keeps the value that a reset gives, when it has been switched to that already', async () => {
    const { form, find, read } = mountWired(checkbox(), draw);
    await userEvent.click(find('.control'));
    form.reset({ on: true });
    await pause();
    expect([read(), find('[type=checkbox]').checked]).toEqual([
      { value: true, isDirty: false, posted: ['on'] },
      true,
    ]);
    await userEvent.click(find('.control'));
    expect(read()).toEqual({ value: false, isDirty: true, posted: [] });
  });

  it('posts nothing after a reset has made it false for good', async () => {
    const { form, find, read } = mountWired(checkbox({ initialValue: true }), draw);
    await userEvent.click(find('.control'));
    form.reset({ on: false });
    await pause();
    expect(read()).toEqual({ value: false, isDirty: false, posted: [] });
  });

  describe.each([true, false])('that is %s', (isOn) => {
    it.each(RESETS)(
      'goes to a later initial value on %s, with no other change or draft',
      async (_way, reset) => {
        const view = mountWired(checkbox(), draw);
        const { form, find, storage, read } = view;
        await pause();
        form.reset({ on: true });
        await pause();
        if (!isOn) await userEvent.click(find('.control'));
        await pause();
        const heard = [];
        form.fields.on.subscribe(({ value }) => heard.push(value));
        storage.setItem.mockClear();
        await reset(view);
        await pause();
        expect(read()).toEqual({ value: true, isDirty: false, posted: ['on'] });
        expect([
          find('[type=checkbox]').checked,
          heard.includes(false),
          storage.setItem.mock.calls,
        ]).toEqual([true, false, []]);
      },
    );
  });
});

it("keeps the value of a reset in Radix's select, and posts it", async () => {
  const items = ['a', 'b'];
  const { form, read } = mountWired(choice({ items, initialValue: 'a' }), (value, set) => (
    <RadixSelect.Root name="on" value={value} onValueChange={set}>
      <RadixSelect.Trigger>
        <RadixSelect.Value />
      </RadixSelect.Trigger>
      <RadixSelect.Content>
        {items.map((item) => (
          <RadixSelect.Item key={item} value={item}>
            <RadixSelect.ItemText>{item}</RadixSelect.ItemText>
          </RadixSelect.Item>
        ))}
      </RadixSelect.Content>
    </RadixSelect.Root>
  ));
  await pause();
  form.fields.on.setValue('b');
  await pause();
  form.reset({ on: 'b' });
  await pause();
  expect(read()).toEqual({ value: 'b', isDirty: false, posted: ['b'] });
});

it('changes nothing on a reset that onReset cancels, but what that sets', async () => {
  const onReset = vi.fn((event) => event.preventDefault());
  const { form, find, read } = mountWired(checkbox(), SWITCHES[0][1], { onReset });
  await userEvent.click(find('.control'));
  await press('Reset');
  expect(read().value).toBe(true);
  onReset.mockImplementation((event) => {
    form.fields.on.setValue(false);
    event.preventDefault();
  });
  await press('Reset');
  expect(read().value).toBe(false);
});

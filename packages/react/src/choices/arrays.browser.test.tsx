import { checkGroup, choices, createValidated, group } from '@fieldwright/core';
import Autocomplete from '@mui/material/Autocomplete';
import TextField from '@mui/material/TextField';
import { ToggleGroup } from 'radix-ui';
import { describe, expect, it } from 'vitest';
import { page } from 'vitest/browser';
import { keys, mount } from '../../../../tests/support/browser.tsx';
import { CheckboxGroup, Form, useControl, useForm } from '../index.ts';

const items = ['new', 'sale', 'gift'];

function mountField(options, initial, Control, declare = choices) {
  const declaration = group({ it: declare(options) });
  const held = {};
  function Page() {
    const form = useForm(declaration, { initialValues: { it: initial } });
    held.form = form;
    return (
      <Form form={form}>
        <Control field={form.fields.it} />
      </Form>
    );
  }
  const { find } = mount(<Page />);
  return () => ({
    value: held.form.getValues().it,
    posted: new FormData(find('form')).getAll('it'),
    isDirty: held.form.getSnapshot().isDirty,
  });
}

const stateOf = (value, isDirty) => ({ value, posted: value.map(String), isDirty });
const tick = (name) => page.getByRole('checkbox', { name }).click();
const Boxes = ({ field }) => <CheckboxGroup field={field} aria-label="Tags" />;

it('keeps numbers in the order of the items, and is clean when a box is ticked again', async () => {
  const read = mountField({ items: [0, 5, 7] }, [7, 0], Boxes);
  await tick('0');
  expect(read()).toEqual(stateOf([7], true));
  await tick('0');
  expect(read()).toEqual(stateOf([0, 7], false));
});

it.each([
  [{}, ['sale', 'new']],
  [{ items: items.toReversed() }, ['sale', 'new']],
])('posts in the order of the value when the boxes have another (%j)', (options, value) => {
  const Narrowed = ({ field }) => (
    <CheckboxGroup field={field} viewModel={{ label: 'Tags', items }} />
  );
  expect(mountField(options, value, Narrowed)()).toEqual(stateOf(value, false));
});

it("has a box for an entry of the person's own, which stays when it is unticked", async () => {
  const read = mountField({ items, allowCustom: true }, ['mine'], Boxes);
  await tick('gift');
  expect(read()).toEqual(stateOf(['gift', 'mine'], true));
  await tick('mine');
  expect(read()).toEqual(stateOf(['gift'], true));
  await keys(' ');
  expect(read()).toEqual(stateOf(['gift', 'mine'], true));
});

it('ticks the box of an entry that comes late, and drops it with the entry', async () => {
  const store = createValidated(choices({ items, allowCustom: true }));
  const { find } = mount(<Boxes field={store} />);
  store.setValue(['mine']);
  await expect.poll(() => find('[value=mine]')?.checked).toBe(true);
  store.setValue(['new']);
  await expect.poll(() => find('[value=mine]')).toBeNull();
  expect(store.getSnapshot().value).toEqual(['new']);
});

it('has a box for a loaded entry that was unticked before it mounted', () => {
  const store = createValidated(choices({ items, allowCustom: true, initialValue: ['mine'] }));
  store.setValue(['new']);
  expect(mount(<Boxes field={store} />).find('[value=mine]').checked).toBe(false);
});

it('keeps a secret entry, which has no box', async () => {
  const read = mountField({ items, allowCustom: true, sensitive: true }, ['mine'], Boxes);
  await tick('gift');
  expect(read()).toEqual(stateOf(['gift', 'mine'], true));
  expect(document.querySelector('[value=mine]')).toBeNull();
});

describe.each([
  ['choices', choices, ['old']],
  ['checkGroup', checkGroup, { old: true }],
])('a disabled item of %s', (_name, declare, ticked) => {
  const some = ['new', ...['old', 'older'].map((id) => ({ id, name: id, disabled: true }))];
  const disabled = () => Array.from(document.querySelectorAll(':disabled'), ({ value }) => value);

  it('can be unticked where a record has brought it', async () => {
    const read = mountField({ items: some }, ticked, Boxes, declare);
    document.querySelector('[value=old]').focus();
    await keys(' ');
    expect([read().posted, disabled()]).toEqual([[], ['older']]);
  });

  it('stays disabled where the declaration ticks it', () => {
    const read = mountField({ items: some, initialValue: ticked }, ticked, Boxes, declare);
    expect([read().posted, disabled()]).toEqual([['old'], ['old', 'older']]);
  });
});

it("takes a Radix toggle group's texts for numeric ids", async () => {
  function Toggles({ field }) {
    const { value, setValue, controlProps } = useControl(field);
    return (
      <ToggleGroup.Root
        type="multiple"
        value={value.map(String)}
        onValueChange={setValue}
        {...controlProps}
      >
        <ToggleGroup.Item value="1">One</ToggleGroup.Item>
        <ToggleGroup.Item value="2">Two</ToggleGroup.Item>
      </ToggleGroup.Root>
    );
  }
  const read = mountField({ items: [1, 2] }, [2], Toggles);
  await page.getByText('One').click();
  expect(read()).toEqual(stateOf([1, 2], true));
  await page.getByText('One').click();
  expect(read()).toEqual(stateOf([2], false));
});

it("tidies the free text of MUI's Autocomplete", async () => {
  function Tags({ field }) {
    const { value, setValue, controlProps } = useControl(field);
    return (
      <Autocomplete
        multiple
        freeSolo
        options={items}
        value={value}
        onChange={(_event, ids) => setValue(ids)}
        renderInput={(params) => <TextField {...params} label="Tags" />}
        {...controlProps}
      />
    );
  }
  const read = mountField({ items, allowCustom: true }, [], Tags);
  await page.getByRole('combobox').click();
  await keys(' mine {Enter}SALE{Enter}MINE{Enter}');
  await expect.poll(read).toEqual(stateOf(['sale', 'mine'], true));
});

import { checkGroup, choice, createValidated, field, group } from '@fieldwright/core';
import { CheckboxGroup, RadioGroup, Select, useForm, useWatch } from '@fieldwright/react';
import { SearchPicker } from '@fieldwright/react/pickers';
import { StrictMode, useEffect, useState } from 'react';
import { describe, expect, it } from 'vitest';
import { mount, pause } from '../../../../tests/support/browser.tsx';

const TOWNS = { '': [], FR: ['Nice', 'Paris'], IT: ['Rome', 'Turin'] };
const ALL = Object.values(TOWNS).flat();
const OPTIONAL = { strategy: 'optional', emptyValue: '' };

const one = (Control) => ({
  Control,
  declare: (items, more) => choice({ items, ...OPTIONAL, ...more }),
  valueOf: (town) => town,
});

const CONTROLS = {
  Select: one(Select),
  RadioGroup: one(RadioGroup),
  SearchPicker: one(SearchPicker),
  CheckboxGroup: {
    Control: CheckboxGroup,
    declare: (items) => checkGroup({ items, strategy: 'optional' }),
    valueOf: (town) => (town ? { [town]: true } : {}),
  },
};

const COLUMNS = {
  Control: Select,
  declare: (items) => choice({ columns: [items], displayFormat: 'to {0}', ...OPTIONAL }),
  valueOf: (town) => town && `to ${town}`,
};

function Town({ form, Control, isDeclared, selectFirst, items }) {
  const country = useWatch(form.fields.country, ({ value }) => value);
  const viewModel = isDeclared ? {} : { items: items ?? TOWNS[country], selectFirst };
  return <Control field={form.fields.town} viewModel={viewModel} />;
}

/** A wizard whose town is on a step of its own. */
async function showWizard({ Control, declare, valueOf }, { isDeclared, selectFirst }, start) {
  const submits = [];
  let form;
  function Wizard({ record, isShown, items }) {
    const [country, setCountry] = useState(record.country);
    const town = isDeclared ? declare(TOWNS[country], { selectFirst }) : declare(ALL);
    const store = useForm(group({ note: field(OPTIONAL), country: choice(), town }), {
      initialValues: { ...record, town: valueOf(record.town) },
      onSubmit: (value, { changes }) => void submits.push({ town: value.town, changes }),
    });
    useEffect(() => {
      form = store;
      return store.fields.country.subscribe(({ value }) => setCountry(value));
    }, [store]);
    return isShown && <Town form={store} {...{ Control, isDeclared, selectFirst, items }} />;
  }
  let props = { record: start ?? { country: 'FR', town: 'Nice' }, isShown: true };
  const view = mount(null);
  async function update(next) {
    props = { ...props, ...next };
    view.render(
      <StrictMode>
        <Wizard {...props} />
      </StrictMode>,
    );
    await pause();
  }
  await update();
  return {
    update,
    async set(values) {
      form.setValues(values);
      await pause();
    },
    town: form.fields.town.getSnapshot,
    holding: (town, state) => expect.objectContaining({ value: valueOf(town), ...state }),
    async submit() {
      await form.submit();
      return submits.at(-1);
    },
  };
}

const WAYS = [
  ...Object.entries(CONTROLS).flatMap(([name, control]) => [
    [`${name} with items in its view model`, control, { isDeclared: false }],
    [`${name} with declared items`, control, { isDeclared: true }],
  ]),
  ['Select with declared columns', COLUMNS, { isDeclared: true }],
];

const LOADED = { isDirty: false, cause: 'load' };

describe.each(WAYS)('a chained %s', (_name, control, way) => {
  const cleared = control.valueOf('');

  it('is cleared by an edit on another step, as a change', async () => {
    const wizard = await showWizard(control, way);
    await wizard.update({ isShown: false });
    await wizard.set({ country: 'IT' });
    await wizard.update({ record: { country: 'FR', town: 'Nice', note: 'newer' } });
    // The store knows declared items with no control on the page.
    await wizard.update({ isShown: !way.isDeclared });
    await expect.poll(wizard.town).toEqual(wizard.holding(''));
    expect(await wizard.submit()).toEqual({
      town: cleared,
      changes: { country: 'IT', town: cleared },
    });
  });

  it('is cleared by a load with no edit, and takes the next', async () => {
    const wizard = await showWizard(control, way);
    await wizard.set({ note: 'typed' });
    await wizard.update({ record: { country: 'IT', town: 'Nice' } });
    await expect.poll(wizard.town).toEqual(wizard.holding('', LOADED));
    await wizard.update({ record: { country: 'FR', town: 'Nice' } });
    await expect.poll(wizard.town).toEqual(wizard.holding('Nice', LOADED));
  });

  it("takes a load's town in place of an edit that is no longer offered", async () => {
    const wizard = await showWizard(control, way);
    await wizard.set({ town: control.valueOf('Paris') });
    await wizard.update({ record: { country: 'IT', town: 'Rome' } });
    await expect.poll(wizard.town).toEqual(wizard.holding('Rome', LOADED));
  });
});

describe('items in a view model', () => {
  it('clear nothing while a step that has come back loads them', async () => {
    const wizard = await showWizard(CONTROLS.Select, {});
    await wizard.update({ isShown: false });
    await wizard.set({ country: 'IT' });
    await wizard.update({ isShown: true, items: [] });
    await expect.poll(wizard.town).toEqual(wizard.holding('Nice'));
    await wizard.update({ items: undefined });
    await expect.poll(wizard.town).toEqual(wizard.holding('', { isDirty: true }));
  });

  it('may come in the render that loads their town', async () => {
    const wizard = await showWizard(CONTROLS.Select, {});
    await wizard.set({ note: 'typed' });
    await wizard.update({ record: { country: 'IT', town: 'Rome' }, items: TOWNS.IT });
    await expect.poll(wizard.town).toEqual(wizard.holding('Rome', LOADED));
  });

  it('clear a lone store whose control comes back with others', async () => {
    const store = createValidated(choice({ initialValue: 'Nice' }));
    const { render } = mount(<Select field={store} viewModel={{ items: TOWNS.FR }} />);
    render(null);
    render(<Select field={store} viewModel={{ items: TOWNS.IT }} />);
    await expect.poll(store.getSnapshot).toMatchObject({ value: '', isDirty: true });
  });

  it('may differ between two controls of one field', async () => {
    const store = createValidated(choice({ initialValue: 'Nice' }));
    const both = (
      <>
        <RadioGroup field={store} viewModel={{ items: ['Paris'] }} />
        <Select field={store} viewModel={{ items: ALL }} />
      </>
    );
    const { render } = mount(both);
    render(null);
    render(both);
    await pause();
    expect(store.getSnapshot().value).toBe('Nice');
  });
});

describe.each([false, true])('selectFirst in a chain (declared: %s)', (isDeclared) => {
  const show = (country) =>
    showWizard(CONTROLS.Select, { isDeclared, selectFirst: true }, { country, town: null });

  it('picks with no edit after each load', async () => {
    const wizard = await show('FR');
    await expect.poll(wizard.town).toEqual(wizard.holding('Nice', LOADED));
    await wizard.update({ record: { country: 'IT', town: null } });
    await expect.poll(wizard.town).toEqual(wizard.holding('Rome', LOADED));
  });

  it('picks as a change after an edit', async () => {
    const wizard = await show('');
    await wizard.set({ country: 'IT' });
    expect((await wizard.submit()).changes).toEqual({ country: 'IT', town: 'Rome' });
  });
});

import {
  checkGroup,
  choice,
  choices,
  createForm,
  createValidated,
  group,
  type Infer,
} from '@fieldwright/core';
import { ToggleGroup } from 'radix-ui';
import { expectTypeOf } from 'vitest';
import { CheckboxGroup, RadioGroup, Select, useControl } from '../index.ts';
import { SearchPicker } from '../pickers.ts';

interface Country {
  code: string;
  dial: number;
}
declare const countries: Country[];

const profile = group({
  size: choice({ items: ['S', 'M'], initialValue: 'M' }),
  plan: choice({ items: [{ id: 1, name: 'Free' }], strategy: 'optional' }),
  country: choice({ items: countries, getId: ({ code }) => code }),
  dial: choice({
    items: countries,
    getId: ({ code }) => code,
    toValue: ({ dial }) => dial,
    rules: (dial) => dial > 0,
  }),
  city: choice(),
  expiry: choice({ columns: [['09'], ['31']], displayFormat: '{0}/{1}' }),
  contact: choice({ items: ['email', 'push'], asRecord: true }),
  alerts: checkGroup({ items: ['email', 'push'], initialValue: ['push'] }),
});

expectTypeOf<Infer<typeof profile>>().toEqualTypeOf<{
  size: 'S' | 'M';
  plan: 1 | undefined;
  country: string;
  dial: number;
  city: string;
  expiry: string;
  contact: Partial<Record<'email' | 'push', boolean>>;
  alerts: Partial<Record<'email' | 'push', boolean>>;
}>();

const { fields, setValues } = createForm(profile);
setValues({ size: 'S', alerts: { email: true } });
// @ts-expect-error There is no such item.
setValues({ size: 'XL' });

export const controls = [
  <Select
    key="a"
    field={fields.dial}
    onSelectionChange={(item) => expectTypeOf(item).toEqualTypeOf<Country | undefined>()}
  />,
  <Select
    key="b"
    viewModel={{ items: countries, getId: ({ code }) => code }}
    onValueChange={(value) => expectTypeOf(value).toBeString()}
  />,
  <Select key="c" field={createValidated(choice({ items: ['a'] }))} />,
  <Select
    key="d"
    field={fields.city}
    viewModel={{ items: [{ id: 'rio', name: 'Rio' }] }}
    onSelectionChange={(item) => item?.name}
  />,
  <RadioGroup
    key="e"
    field={fields.size}
    onSelectionChange={(item) => expectTypeOf(item).toEqualTypeOf<'S' | 'M'>()}
  />,
  <CheckboxGroup key="f" field={fields.alerts} />,
  <SearchPicker
    key="g"
    field={fields.city}
    viewModel={{ loadItems: async () => countries, getId: (item) => item.code }}
  />,
];

const many = createForm(
  group({
    tags: choices({ items: ['new', 'sale'] }),
    markets: choices({ items: countries, getId: ({ code }) => code }),
    people: choices(),
  }),
).fields;

export const controlsOfMany = [
  <CheckboxGroup
    key="a"
    field={many.tags}
    onValueChange={(value) => expectTypeOf(value).toEqualTypeOf<('new' | 'sale')[]>()}
  />,
  <CheckboxGroup
    key="b"
    field={fields.alerts}
    onValueChange={(value) => expectTypeOf(value).toEqualTypeOf<Partial<Record<string, boolean>>>()}
  />,
  <SearchPicker
    key="c"
    field={many.tags}
    onValueChange={(value) => expectTypeOf(value).toEqualTypeOf<('new' | 'sale')[]>()}
  />,
  <SearchPicker
    key="d"
    field={many.markets}
    onSelectionChange={(items) => expectTypeOf(items).toEqualTypeOf<Country[]>()}
  />,
  <SearchPicker
    key="e"
    field={many.people}
    viewModel={{
      loadItems: async () => countries,
      selectedItems: countries,
      getId: (item) => item.code,
    }}
  />,
  <SearchPicker
    key="f"
    viewModel={{ multiple: true, allowCustom: true }}
    onValueChange={(value) => expectTypeOf(value).toEqualTypeOf<string[]>()}
  />,
  <SearchPicker
    key="g"
    viewModel={{ multiple: true, items: [1, 2] }}
    value={[1] as number[]}
    onValueChange={(value) => expectTypeOf(value).toEqualTypeOf<number[]>()}
  />,
  <SearchPicker
    key="h"
    field={createValidated(choice({ items: ['a'] }))}
    onValueChange={(value) => expectTypeOf(value).toBeString()}
  />,
  <SearchPicker
    key="i"
    field={createValidated(choices())}
    onValueChange={(value) => expectTypeOf(value).toEqualTypeOf<string[]>()}
  />,
  // @ts-expect-error One choice has no entries of the person's own.
  <SearchPicker key="j" viewModel={{ allowCustom: true }} />,
];

export function Toggles() {
  const { value, setValue } = useControl(many.tags);
  setValue(['new']);
  // @ts-expect-error There is no such item.
  setValue(['old']);
  return <ToggleGroup.Root type="multiple" value={value} onValueChange={setValue} />;
}

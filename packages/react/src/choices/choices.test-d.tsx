import {
  checkGroup,
  choice,
  createForm,
  createValidated,
  group,
  type Infer,
} from '@fieldwright/core';
import { expectTypeOf } from 'vitest';
import { CheckboxGroup, RadioGroup, Select } from '../index.ts';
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

import { expectTypeOf } from 'vitest';
import { choices, createForm, group, type Changes, type Infer } from '../index.ts';

declare const countries: { code: string }[];

const product = group({
  tags: choices({ items: ['new', 'sale'], max: 5, initialValue: ['new'] }),
  plans: choices({
    items: [
      { id: 1, name: 'Free' },
      { id: 2, name: 'Team' },
    ],
    strategy: 'optional',
  }),
  markets: choices({ items: countries, getId: ({ code }) => code }),
  people: choices(),
  labels: choices({ items: ['bug'], allowCustom: true, initialValue: ['mine'] }),
  sizes: choices({ items: [38, 39], allowCustom: true, rules: (ids) => !ids.includes(38) }),
});

expectTypeOf<Infer<typeof product>>().toEqualTypeOf<{
  tags: ('new' | 'sale')[];
  plans: (1 | 2)[];
  markets: string[];
  people: string[];
  labels: string[];
  sizes: (38 | 39 | string)[];
}>();
expectTypeOf<Changes<typeof product>['plans']>().toEqualTypeOf<(1 | 2)[] | undefined>();

const { setValues } = createForm(product);
setValues({ tags: ['sale'], labels: ['anything'] });
// @ts-expect-error There is no such item.
setValues({ tags: ['old'] });
// @ts-expect-error There is no such item.
choices({ items: ['new'], initialValue: ['old'] });
// @ts-expect-error That is an option of `choice`.
choices({ items: ['new'], selectFirst: true });

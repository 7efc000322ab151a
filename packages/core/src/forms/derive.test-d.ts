import { expectTypeOf } from 'vitest';
import * as f from '../fields.ts';
import { checkbox, choice, createForm, group, list, type Infer } from '../index.ts';

const base = group({
  title: f.text(),
  note: f.text({ strategy: 'optional', emptyValue: null }),
  hasOff: checkbox(),
  off: f.decimal(),
  size: choice({ items: ['S', 'L'] }),
  lines: list(group({ qty: f.decimal() })),
  total: f.currency(),
}).when('off', ['hasOff'], ({ hasOff }) => hasOff);

const order = base
  .derive('total', ['lines', 'off', 'note'], (values) => {
    expectTypeOf(values).toEqualTypeOf<{
      lines: { qty: string }[];
      off: string | undefined;
      note: string | null;
    }>();
    return values.lines.length;
  })
  .derive('size', ['lines'], ({ lines }) => (lines.length > 3 ? 'L' : 'S'))
  .derive('title', ['note'], ({ note }) => note, { until: 'edited' });

expectTypeOf<Infer<typeof order>>().toEqualTypeOf<Infer<typeof base>>();
expectTypeOf(createForm(order).getValues().total).toEqualTypeOf<string>();

// @ts-expect-error A misspelt field.
base.derive('totl', ['lines'], () => '');
// @ts-expect-error A misspelt field.
base.derive('total', ['line'], () => '');
// @ts-expect-error It did not name that field.
base.derive('total', ['lines'], ({ title }) => String(title));
// @ts-expect-error A list is no field.
base.derive('lines', ['title'], () => []);
// @ts-expect-error A checkbox holds no number.
base.derive('hasOff', ['title'], () => 1);
// @ts-expect-error That is not among the items.
base.derive('size', ['title'], () => 'XL');
// @ts-expect-error It cannot wait.
base.derive('total', ['title'], async () => '');
// @ts-expect-error A misspelt option.
base.derive('total', ['title'], () => '', { until: 'edit' });

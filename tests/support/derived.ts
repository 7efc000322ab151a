import { group, list } from '@fieldwright/core';
import * as f from '@fieldwright/core/fields';

export const line = group({
  id: f.text({ strategy: 'optional' }),
  qty: f.decimal(),
  price: f.decimal(),
  amount: f.currency(),
}).derive('amount', ['qty', 'price'], ({ qty, price }) => Number(qty) * Number(price));

// The total comes first, to show that the order of the members is of no account.
export const invoice = group({
  total: f.currency({ max: 100 }),
  note: f.text({ strategy: 'optional' }),
  lines: list(line),
}).derive('total', ['lines'], ({ lines }) =>
  lines.reduce((sum, { amount }) => sum + Number(amount), 0),
);

export const slugify = ({ title }) => title.toLowerCase().replaceAll(' ', '-');

export const page = group({ title: f.text(), slug: f.text() }).derive('slug', ['title'], slugify, {
  until: 'edited',
});

/** An order of keyed rows, which notes in `runs` each rule and each `compute` that runs. */
export function countedOrder(size) {
  const runs = [];
  const counted = (name) => ({ rules: () => runs.push(name) > 0 });
  const row = group({
    id: f.text(counted('id')),
    qty: f.decimal(counted('qty')),
    amount: f.decimal(counted('amount')),
  }).derive('amount', ['qty'], ({ qty }) => {
    runs.push('compute amount');
    return Number(qty) * 2;
  });
  const declaration = group({
    note: f.text(counted('note')),
    total: f.decimal(counted('total')),
    lines: list(row),
  }).derive('total', ['lines'], ({ lines }) => {
    runs.push('compute total');
    return lines.reduce((sum, { amount }) => sum + Number(amount), 0);
  });
  const lines = Array.from({ length: size }, (_row, id) => ({ id, qty: 1, amount: 2 }));
  return { declaration, initialValues: { note: 'Soon', total: size * 2, lines }, runs };
}

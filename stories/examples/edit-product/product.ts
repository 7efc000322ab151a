import {
  choice,
  choices,
  custom,
  file,
  group,
  list,
  matches,
  variant,
  withMessage,
} from '@fieldwright/core';
import * as f from '@fieldwright/core/fields';
import { z } from 'zod';

const slugify = (title: string) =>
  title
    .normalize('NFKD')
    .toLowerCase()
    .replace(/\p{M}/gu, '')
    .match(/[a-z\d]+/g)
    ?.join('-') ?? '';

// It shows 64.50, and its value is 6450. `max` is in dollars, as the person reads it.
const cents = f.currency({ valueAs: 'minorUnits', max: 10_000 });

const part = group({
  // It has no control. It tells the rows apart, and a new row gets it from the server.
  id: f.text({ strategy: 'optional' }),
  name: f.text(),
  quantity: f.integer({ min: 1, max: 999 }),
  cost: cents,
});

const delivery = variant('method', {
  shipping: group({ weight: f.decimal({ valueAs: 'number', max: 30 }), postage: cents }),
  pickup: group({ shop: choice({ items: ['Old Town', 'Riverside', 'Station'] }) }),
});

export const product = group({
  title: f.text(),
  slug: f.text({
    autoCapitalize: 'none',
    spellCheck: false,
    rules: [withMessage(matches(/[a-z\d-]+/), 'Use small letters, digits and hyphens')],
  }),
  description: f.text({ strategy: 'optional', emptyValue: null, limit: 200 }),
  photo: file({ accept: 'image/*', maxSize: 5_000_000, stored: true, strategy: 'optional' }),
  tags: choices({
    items: ['Coffee', 'Tea', 'Gift', 'Handmade', 'New'],
    allowCustom: true,
    max: 5,
    strategy: 'optional',
  }),
  price: cents,
  discount: custom({ initialValue: 0, schema: z.int().min(0).max(50) }),
  stock: f.integer(),
  availableOn: f.date(),
  delivery,
  parts: list(part, { min: 1, messages: { minCount: 'Add a part' } }),
  totalCost: f.currency({ valueAs: 'minorUnits' }),
})
  .derive('slug', ['title'], ({ title }) => slugify(title), { until: 'edited' })
  .derive('totalCost', ['parts'], ({ parts }) =>
    parts.reduce((sum, { quantity, cost }) => sum + quantity * cost, 0),
  );

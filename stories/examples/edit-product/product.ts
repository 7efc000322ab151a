import { group, list, matches, withMessage } from '@fieldwright/core';
import * as f from '@fieldwright/core/fields';

const slugify = (title: string) =>
  title
    .normalize('NFKD')
    .toLowerCase()
    .replace(/\p{M}/gu, '')
    .match(/[a-z\d]+/g)
    ?.join('-') ?? '';

const part = group({
  // It has no control. It tells the rows apart, and a new row gets it from the server.
  id: f.text({ strategy: 'optional' }),
  name: f.text(),
  quantity: f.decimal({ fractionDigits: 0, min: 1, max: 999 }),
  cost: f.currency({ max: 10_000 }),
});

export const product = group({
  title: f.text(),
  slug: f.text({
    autoCapitalize: 'none',
    spellCheck: false,
    rules: [withMessage(matches(/[a-z\d-]+/), 'Use small letters, digits and hyphens')],
  }),
  description: f.text({ strategy: 'optional', limit: 200 }),
  price: f.currency({ max: 10_000 }),
  availableOn: f.date(),
  parts: list(part, { min: 1, messages: { minCount: 'Add a part' } }),
  totalCost: f.currency(),
})
  .derive('slug', ['title'], ({ title }) => slugify(title), { until: 'edited' })
  .derive('totalCost', ['parts'], ({ parts }) =>
    parts.reduce((sum, { quantity, cost }) => sum + Number(quantity) * Number(cost), 0).toFixed(2),
  );

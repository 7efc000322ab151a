import { group, list } from '@fieldwright/core';
import * as f from '@fieldwright/core/fields';

const part = group({
  id: f.text({ strategy: 'optional' }),
  name: f.text(),
  quantity: f.integer({ min: 1 }),
});

export const product = group({
  title: f.text(),
  price: f.currency({ valueAs: 'number' }),
  parts: list(part),
});

import { group, list } from '@fieldwright/core';
import * as f from '@fieldwright/core/fields';

const part = group({
  id: f.text({ strategy: 'optional' }),
  name: f.text(),
  quantity: f.decimal({ fractionDigits: 0, min: 1 }),
});

export const product = group({ title: f.text(), price: f.currency(), parts: list(part) });

/** @jest-environment node */
import { group, validateForm } from '@fieldwright/core';
import * as f from '@fieldwright/core/fields';

const entries: string[] = require('./entries.json');

test.each(entries.filter((entry) => !entry.endsWith('.css')))('%s loads with no DOM', (entry) => {
  expect(Object.keys(require(entry))).not.toEqual([]);
});

test('a post is checked', () => {
  const post = new FormData();
  post.set('price', '1,234.5');
  const result = validateForm(group({ price: f.currency({ currency: 'USD' }) }), post);
  expect(result).toEqual({ isValid: true, value: { price: '1234.50' } });
});

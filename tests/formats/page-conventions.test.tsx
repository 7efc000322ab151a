import { createRequire } from 'node:module';
import { resolve } from 'node:path';
import { expect, it } from 'vitest';

// Only one React package is loaded here, so the other core has none to tell it of the page.
it('has a mask of the other format go on in the conventions that the server drew the page in', async () => {
  await import('../../packages/react/dist/index.js');
  const { dateMask } = createRequire(resolve('package.json'))('./packages/core/dist/index.cjs');
  document.body.innerHTML = `<input data-conventions='{"de-CH:date":"yyyy-MM-dd"}'>`;
  expect(dateMask().toText('2027-03-09', 'de-CH')).toBe('2027-03-09');
});

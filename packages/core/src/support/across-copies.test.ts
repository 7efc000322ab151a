import { expect, it } from 'vitest';
import manifest from '../../package.json' with { type: 'json' };
import { acrossCopies, VERSION } from './across-copies.ts';

it('names the version of the package', () => {
  expect(VERSION).toBe(manifest.version);
});

it('gives whoever comes later the first value of that name', () => {
  const first = acrossCopies('one', {});
  expect(acrossCopies('one', {})).toBe(first);
  expect(acrossCopies('another', {})).not.toBe(first);
});

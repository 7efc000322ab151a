import { defineConfig } from 'vitest/config';
import { fromRoot } from '../../scripts/aliases.ts';
import { examples } from '../../scripts/examples.ts';

// These tests load the built packages twice, as ES modules and as CommonJS. Run `npm run build` first.
export default defineConfig({
  root: fromRoot(''),
  plugins: [examples],
  resolve: {
    alias: [{ find: /^@fieldwright\/core$/, replacement: fromRoot('packages/core/dist/index.js') }],
  },
  test: {
    include: ['tests/formats/*.test.{ts,tsx}'],
    environment: 'jsdom',
    setupFiles: ['tests/support/setup.ts'],
    env: { REACT_MAJOR: '19' },
    testTimeout: 120_000,
    server: { deps: { external: [/packages\/\w+\/dist\//] } },
  },
});

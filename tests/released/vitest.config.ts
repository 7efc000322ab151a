import { playwright } from '@vitest/browser-playwright';
import { parseSync, type Plugin } from 'vite';
import { defineConfig } from 'vitest/config';
import { chromiumOptions } from '../../scripts/chromium.ts';

/** A sample calls `validate(…)` and drops the result. This exports the value of each such statement. */
const keepResults: Plugin = {
  name: 'keep-results',
  transform(source, id) {
    if (!/\/samples\/[^/]+\.tsx$/.test(id)) return undefined;
    const statements = parseSync(id, source).program.body.map((node) =>
      node.type === 'ExpressionStatement'
        ? `statementResults.push(${source.slice(node.expression.start, node.expression.end)});`
        : source.slice(node.start, node.end),
    );
    return ['export const statementResults = [];', ...statements].join('\n');
  },
};

const shared = { setupFiles: ['setup.ts'], testTimeout: 60_000 };

// It runs in a copy of this folder, where the built packages are installed: see `npm run check:release`.
export default defineConfig({
  test: {
    projects: [
      { plugins: [keepResults], test: { ...shared, name: 'jsdom', environment: 'jsdom' } },
      {
        test: {
          ...shared,
          name: 'browser',
          include: ['**/*.browser.tsx'],
          setupFiles: [...shared.setupFiles, '../../tests/support/virtualize.ts'],
          // Focus is shared by a browser's pages.
          fileParallelism: false,
          browser: {
            enabled: true,
            headless: true,
            screenshotFailures: false,
            provider: playwright({ launchOptions: await chromiumOptions() }),
            instances: [{ browser: 'chromium' }],
          },
        },
      },
    ],
  },
});

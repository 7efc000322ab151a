import { transformAsync } from '@babel/core';
import { storybookTest } from '@storybook/addon-vitest/vitest-plugin';
import { playwright } from '@vitest/browser-playwright';
import type { Plugin } from 'vite';
import { defineConfig, type TestProjectInlineConfiguration } from 'vitest/config';
import { fromRoot, PEER_IMPORTS, sourceAliases } from './scripts/aliases.ts';
import { chromiumOptions } from './scripts/chromium.ts';
import { cityServer } from './scripts/city-server.ts';
import { examples } from './scripts/examples.ts';

const launchOptions = await chromiumOptions();

const chromium = () => ({
  enabled: true,
  headless: true,
  screenshotFailures: false,
  provider: playwright({ launchOptions }),
  instances: [{ browser: 'chromium' as const }],
});

/** Runs React Compiler on a module imported with `?compiled`, and fails if it passes over a component. */
const reactCompiler: Plugin = {
  name: 'react-compiler',
  enforce: 'pre',
  async transform(source, id) {
    if (!id.endsWith('?compiled')) return undefined;
    const output = await transformAsync(source, {
      filename: id.replace('?compiled', ''),
      parserOpts: { plugins: ['jsx', 'typescript'] },
      plugins: [['babel-plugin-react-compiler', { panicThreshold: 'all_errors' }]],
    });
    return output?.code;
  },
};

const LINKED_TO_REACT = ['react', 'react-dom', '@testing-library/react', '@tanstack/react-form'];

const react18Aliases = LINKED_TO_REACT.map((name) => ({
  find: new RegExp(`^${name}(?=/|$)`),
  replacement: fromRoot(`tests/react18/node_modules/${name}`),
}));

/** The kits whose controls and dialogs the browser tests use. */
const DESIGN_SYSTEMS = [
  'radix-ui',
  'react-aria-components',
  ...['checkbox', 'dialog', 'select', 'slider', 'switch'].map((name) => `@base-ui/react/${name}`),
  ...['Autocomplete', 'Dialog', 'TextField'].map((name) => `@mui/material/${name}`),
];

function reactProjects(major: 18 | 19): TestProjectInlineConfiguration[] {
  const resolve = { alias: [...sourceAliases, ...(major === 18 ? react18Aliases : [])] };
  const shared = {
    setupFiles: ['tests/support/setup.ts', 'tests/support/virtualize.ts'],
    env: { REACT_MAJOR: String(major) },
    exclude: major === 18 ? ['**/*.react19.*'] : [],
  };
  return [
    {
      resolve,
      test: {
        ...shared,
        name: `jsdom-react${major}`,
        environment: 'jsdom',
        include: ['packages/react/src/**/*.test.{ts,tsx}'],
        exclude: [...shared.exclude, '**/*.browser.test.*'],
        // Left to Node, it would import the root's React.
        server: {
          deps: { inline: [/hook-?form/, ...(major === 18 ? [/react-(aria|stately)/] : [])] },
        },
      },
    },
    {
      resolve,
      plugins: [reactCompiler, cityServer, examples],
      // Found late, a dependency makes Vite reload the page in mid-test.
      optimizeDeps: {
        include: [
          'react',
          'react/jsx-dev-runtime',
          'react-dom',
          'react-dom/client',
          'react-dom/server.browser',
          'unicode-segmenter/grapheme',
          'axe-core',
          '@testing-library/dom',
          ...PEER_IMPORTS,
          ...DESIGN_SYSTEMS,
          ...(major === 19 ? ['react/compiler-runtime'] : []),
        ],
      },
      test: {
        ...shared,
        name: `browser-react${major}`,
        include: ['{packages/react/src,tests/conformance}/**/*.browser.test.tsx'],
        // Focus and the clipboard are shared by a browser's pages.
        fileParallelism: false,
        browser: chromium(),
      },
    },
  ];
}

export default defineConfig({
  test: {
    projects: [
      {
        resolve: { alias: sourceAliases },
        plugins: [examples],
        test: {
          name: 'node',
          include: [
            'packages/core/src/**/*.test.ts',
            'tests/*.test.{ts,tsx}',
            'tests/{multipart,reading,records}/*.test.{ts,tsx}',
          ],
        },
      },
      ...reactProjects(19),
      ...reactProjects(18),
      {
        plugins: [storybookTest({ configDir: fromRoot('.storybook') })],
        test: {
          name: 'stories',
          setupFiles: ['tests/support/virtualize.ts'],
          fileParallelism: false,
          browser: chromium(),
        },
      },
    ],
  },
});

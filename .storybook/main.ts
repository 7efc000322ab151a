import type { StorybookConfig } from '@storybook/react-vite';
import { mergeConfig } from 'vite';
import { PEER_IMPORTS, sourceAliases } from '../scripts/aliases.ts';
import { examples } from '../scripts/examples.ts';

export default {
  framework: '@storybook/react-vite',
  stories: ['../stories/*.mdx', '../stories/*.stories.tsx'],
  addons: ['@storybook/addon-docs', '@storybook/addon-a11y', '@storybook/addon-vitest'],
  storySorts: [
    {
      order: [
        'Welcome',
        'Sign-up screen',
        'Card payment screen',
        'Field types',
        'Forms',
        'Profile form',
        'Edit a product',
        'Edit a product, value by value',
        'Keyboard',
        'Editor',
        'Components',
        'Hooks',
        'Rules',
        ['Playground', 'Reference', 'Your own rules'],
        'Exports',
      ],
    },
  ],
  core: { disableTelemetry: true, disableWhatsNewNotifications: true },
  viteFinal: (config) =>
    mergeConfig(config, {
      plugins: [examples],
      resolve: { alias: sourceAliases },
      // 'use client' means nothing to this build.
      build: { rolldownOptions: { checks: { moduleLevelDirective: false } } },
      optimizeDeps: {
        include: ['unicode-segmenter/grapheme', 'radix-ui', ...PEER_IMPORTS],
      },
    }),
} satisfies StorybookConfig;

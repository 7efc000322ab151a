import { defineConfig, type UserConfig } from 'tsdown';
import { commonJs, commonJsWithEditor } from './scripts/commonjs.ts';
import { keepNamespace, PARTS } from './scripts/keep-namespace.ts';
import { stylesheet } from './scripts/stylesheet.ts';

// Unbundled output keeps 'use client' file by file, and lets bundlers drop whole files.
const common = {
  platform: 'neutral',
  target: 'es2022',
  dts: true,
  unbundle: true,
  inputOptions: { checks: { moduleLevelDirective: false, bundlerTimings: false } },
} satisfies UserConfig;

const localesIn = (source: string) => [`${source}/locales/*.ts`, '!**/*.test.ts'];

export default defineConfig([
  {
    ...common,
    name: 'core',
    cwd: 'packages/core',
    entry: ['src/{index,internal,fields,schema,phone,detect}.ts', ...localesIn('src')],
    format: { esm: {}, cjs: commonJs },
  },
  {
    ...common,
    name: 'react',
    cwd: 'packages/react',
    entry: ['src/{index,pickers,editor,spelling,detect}.ts', `src/${PARTS}.tsx`],
    format: { esm: { plugins: [stylesheet, keepNamespace] }, cjs: commonJsWithEditor },
  },
  // A git URL can name only the root package, so that one holds both.
  {
    ...common,
    name: 'fieldwright',
    entry: [
      'packages/core/src/{index,fields,schema,phone,detect}.ts',
      'packages/react/src/{index,pickers,editor,spelling,detect}.ts',
      `packages/react/src/${PARTS}.tsx`,
      ...localesIn('packages/core/src'),
    ],
    tsconfig: 'tsconfig.json',
    format: { esm: { plugins: [stylesheet, keepNamespace] }, cjs: commonJsWithEditor },
  },
]);

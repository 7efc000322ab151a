import type { KnipConfig } from 'knip';

const CSS_IMPORT = /@import '[^']+'/g;

export default {
  // So that a piece of the stylesheet that nothing imports counts as unused.
  compilers: {
    css: (text: string) => (text.match(CSS_IMPORT) ?? []).join(';').replaceAll('@', ''),
  },
  workspaces: {
    '.': {
      // What a test or a script opens by its path, and doesn't import.
      entry: [
        'tests/apps/support/member/items.ts',
        'tests/{engines,phone,reading}/page.tsx',
        'tests/engines/conformance-page.ts',
        'tests/formats/{vitest.config.ts,*.test.*}',
        'tests/oversized/run.ts',
        'tests/{multipart,posting}/client.tsx',
        'tests/released/{setup,vitest.config}.ts',
        'tests/released/*/**/*.{ts,tsx}',
      ],
      // The apps are whole only once they are installed, and are built and checked there.
      project: ['**/*.{ts,tsx,mdx,css}', '!tests/apps/*/app/**'],
      // They are named in strings: as a command, and as a Babel plugin.
      ignoreDependencies: ['@arethetypeswrong/cli', 'babel-plugin-react-compiler'],
    },
    // `!` marks what ships. `knip --production` follows only that, so no test or story keeps a dead file alive.
    'packages/*': {
      entry: ['src/*.{ts,css}!', 'src/locales/*.ts!', '!src/**/*.test*!'],
      project: ['src/**/*.{ts,tsx,css}!', '!src/**/*.test*!'],
      includeEntryExports: true,
    },
    bench: {
      entry: ['bundle.ts', '*/run.ts', '*/page.tsx', 'growth/{lists,masks,rules}.ts'],
      // `bundle.ts` imports them in the sources that it weighs.
      ignoreDependencies: ['@hookform/resolvers', '@maskito/core', '@maskito/react'],
    },
  },
  // A public export is for users. One of `internal.ts` must be used here.
  ignoreIssues: { 'packages/*/src/!(internal).ts': ['exports', 'types'] },
  // One function may be exported under a second, stricter type.
  exclude: ['duplicates'],
  // It holds only the React that Vitest's aliases point to.
  ignoreWorkspaces: ['tests/react18'],
} satisfies KnipConfig;

import { readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import type { Rolldown, UserConfig } from 'tsdown';

/** The folder of the installed package that a module is in, and that package's name. */
const INSTALLED = /^(?<folder>.*node_modules[\\/](?<name>(@[^\\/]+[\\/])?[^\\/]+))/;

/** Puts the licence of each package that has code in the build beside that code. */
const licences: Rolldown.Plugin = {
  name: 'licences',
  generateBundle(_options, bundle) {
    const folders = new Map<string, string>();
    for (const file of Object.values(bundle)) {
      for (const id of file.type === 'chunk' ? file.moduleIds : []) {
        const { name, folder } = INSTALLED.exec(id)?.groups ?? {};
        if (name && folder) folders.set(name, folder);
      }
    }
    for (const [name, folder] of folders) {
      const source = readFileSync(join(folder, 'LICENSE'));
      this.emitFile({ type: 'asset', fileName: `vendor/${name}/LICENSE`, source });
    }
  },
};

/** What Jest gets for `styles.css`, since it would run the stylesheet as a script. */
const noStyles: Rolldown.Plugin = {
  name: 'no-styles',
  generateBundle() {
    const source = '// Jest loads this in place of styles.css, which it would run as a script.\n';
    this.emitFile({ type: 'asset', fileName: 'no-styles.cjs', source });
  },
};

/**
 * Gives each entry the types of its ES module. With a second set, TypeScript would have to compare
 * the two member by member, and a form's recursive types overflow its stack.
 */
const sameTypes: Rolldown.Plugin = {
  name: 'same-types',
  generateBundle(_options, bundle) {
    for (const file of Object.values(bundle)) {
      if (file.type !== 'chunk' || !file.isEntry) continue;
      const source = [
        '// @ts-ignore Under node16, CommonJS may not import an ES module. Only its types are taken here.',
        `export * from './${basename(file.fileName, '.cjs')}.js';\n`,
      ].join('\n');
      this.emitFile({ type: 'asset', fileName: file.fileName.replace(/cjs$/, 'd.cts'), source });
    }
  },
};

/** The build for a `require` that can't load an ES module: Jest's, and that of Node before 20.19. */
export const commonJs = {
  dts: false,
  plugins: [sameTypes],
  outputOptions: {
    // Jest's `import()` needs a flag.
    dynamicImportInCjs: false,
    // npm would not pack a folder named node_modules.
    entryFileNames: ({ name }) => `${name.replace(/^.*node_modules/, 'vendor')}.cjs`,
  },
} satisfies UserConfig;

/** Lexical has no CommonJS of its own, so this holds a copy. No API of ours gives out its objects. */
export const commonJsWithEditor = {
  ...commonJs,
  deps: { alwaysBundle: [/^(lexical$|@lexical\/)/], onlyBundle: false },
  plugins: [sameTypes, licences, noStyles],
  inputOptions: (options) => ({
    ...options,
    checks: { moduleLevelDirective: false, bundlerTimings: false },
    resolve: { ...options.resolve, conditionNames: ['production', 'import', 'default'] },
  }),
} satisfies UserConfig;

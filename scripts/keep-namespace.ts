import { readFileSync } from 'node:fs';
import type { Rolldown } from 'tsdown';
import { fromRoot } from './aliases.ts';

/** The module behind `Field`, from the React package's `src`. It must be an entry of the build. */
export const PARTS = 'text-field/parts';

function jsDocOfField() {
  const index = readFileSync(fromRoot('packages/react/src/index.ts'), 'utf8');
  return /\/\*\*.*\n(?=export \* as Field)/.exec(index)?.[0] ?? '';
}

/**
 * Keeps `Field` a module's namespace in what is published. Rolldown would make it an object of all
 * the parts, from which no app's bundler could leave one out.
 */
export const keepNamespace: Rolldown.Plugin = {
  name: 'keep-namespace',
  resolveId: (id, importer) =>
    id === `./${PARTS}.tsx` && importer?.endsWith('index.ts')
      ? { id: `./${PARTS}.js`, external: 'absolute' }
      : null,
  // The declarations would lose its JSDoc.
  generateBundle(_options, bundle) {
    for (const file of Object.values(bundle)) {
      if (file.type === 'chunk' && file.fileName.endsWith(`${PARTS}.d.ts`))
        file.code = file.code.replace('declare namespace', `${jsDocOfField()}$&`);
    }
  },
};

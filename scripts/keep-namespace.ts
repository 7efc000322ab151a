import type { Rolldown } from 'tsdown';

/** The module behind `Field`, from the React package's `src`. It must be an entry of the build. */
export const PARTS = 'text-field/parts';

/**
 * Keeps `Field` a module's namespace in what is published. Rolldown would make it an object of all
 * the parts, from which no app's bundler could leave one out.
 */
export const keepNamespace: Rolldown.Plugin = {
  name: 'keep-namespace',
  resolveId: (id, importer) =>
    id === `./${PARTS}.ts` && importer?.endsWith('index.ts')
      ? { id: `./${PARTS}.js`, external: 'absolute' }
      : null,
};

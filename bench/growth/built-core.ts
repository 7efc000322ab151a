// What is measured imports the package by name, which is not linked at the root.
import { registerHooks } from 'node:module';
import { EXAMPLES_ID, examplesSource } from '../../scripts/examples.ts';

const ENTRIES: Record<string, string> = {
  '@fieldwright/core': 'index.js',
  '@fieldwright/core/phone': 'phone.js',
};

const built = (file: string) => new URL(`../../packages/core/dist/${file}`, import.meta.url).href;

registerHooks({
  resolve(name, context, next) {
    if (name === EXAMPLES_ID) return { url: EXAMPLES_ID, shortCircuit: true };
    return next(ENTRIES[name] ? built(ENTRIES[name]) : name, context);
  },
  load(url, context, next) {
    if (url !== EXAMPLES_ID) return next(url, context);
    return { format: 'module', source: examplesSource(), shortCircuit: true };
  },
});

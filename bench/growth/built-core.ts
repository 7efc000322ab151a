// What is measured imports the package by name, which is not linked at the root.
import { registerHooks } from 'node:module';

const ENTRIES: Record<string, string> = {
  '@fieldwright/core': 'index.js',
  '@fieldwright/core/phone': 'phone.js',
};

const built = (file: string) => new URL(`../../packages/core/dist/${file}`, import.meta.url).href;

registerHooks({
  resolve: (name, context, next) => next(ENTRIES[name] ? built(ENTRIES[name]) : name, context),
});

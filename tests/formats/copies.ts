import { createRequire, registerHooks } from 'node:module';
import { resolve } from 'node:path';

// Without this condition, `require` gets what it does in Jest and in Node before 20.19.
registerHooks({
  resolve(specifier, context, next) {
    if (!specifier.startsWith('@fieldwright/')) return next(specifier, context);
    const conditions = context.conditions.filter((name) => name !== 'module-sync');
    return next(specifier, { ...context, conditions });
  },
});

const ENTRIES = {
  core: 'core/dist/index',
  f: 'core/dist/fields',
  schema: 'core/dist/schema',
  phone: 'core/dist/phone',
  german: 'core/dist/locales/de',
  react: 'react/dist/index',
  pickers: 'react/dist/pickers',
  editor: 'react/dist/editor',
};

const require = createRequire(resolve('package.json'));

async function loadAll(load) {
  const copy = {};
  for (const [name, path] of Object.entries(ENTRIES))
    copy[name] = await load(resolve('packages', path));
  return copy;
}

export const imported = await loadAll((path) => import(/* @vite-ignore */ `${path}.js`));
export const required = await loadAll((path) => require(`${path}.cjs`));

/** The copy that makes something, and the one that then uses it. */
export const DIRECTIONS = [
  { name: 'made by require, used by import', maker: required, user: imported },
  { name: 'made by import, used by require', maker: imported, user: required },
];

import { fileURLToPath } from 'node:url';
import base from '../tsconfig.base.json' with { type: 'json' };

export const fromRoot = (path: string): string =>
  fileURLToPath(new URL(`../${path}`, import.meta.url));

/** Points the packages' names at their source, for tests too, which no tsconfig includes. */
export const sourceAliases = Object.entries(base.compilerOptions.paths).map(([name, [path]]) => ({
  find: new RegExp(`^${name.replace('*', '(.+)')}$`),
  replacement: fromRoot(path!).replace('*', '$1'),
}));

/** The optional peers. Vite must know them beforehand, or it reloads the page when one loads on demand. */
export const PEER_IMPORTS: string[] = [
  '@internationalized/date',
  '@lexical/history',
  '@lexical/rich-text',
  'lexical',
  'libphonenumber-js/max',
  'linkifyjs',
  'nspell',
  ...'Autocomplete Button Calendar ComboBox I18nProvider ListBox Popover TextField Virtualizer'
    .split(' ')
    .map((name) => `react-aria-components/${name}`),
];

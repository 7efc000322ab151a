import { readFileSync } from 'node:fs';
import postcss from 'postcss';
import inlineImports from 'postcss-import';
import type { Rolldown } from 'tsdown';
import { fromRoot } from './aliases.ts';

const SOURCE = fromRoot('packages/react/src/styles.css');

/** Builds `styles.css` from its features' pieces. It changes no rule: lowering and minifying are the app's. */
export const stylesheet: Rolldown.Plugin = {
  name: 'stylesheet',
  async generateBundle() {
    const result = await postcss(inlineImports()).process(readFileSync(SOURCE), { from: SOURCE });
    const [warning] = result.warnings();
    if (warning) this.error(warning.toString());
    this.emitFile({ type: 'asset', fileName: 'styles.css', source: result.css });
  },
};

import { build } from 'vite';
import { fromRoot, sourceAliases } from '../../scripts/aliases.ts';

/** A page's script and styles, built from the packages' source. */
export async function bundle(entry) {
  const { output } = await build({
    configFile: false,
    logLevel: 'error',
    resolve: { alias: sourceAliases },
    build: {
      write: false,
      rolldownOptions: { input: fromRoot(entry), checks: { moduleLevelDirective: false } },
    },
  });
  return {
    script: output[0].code,
    styles: output.find(({ fileName }) => fileName.endsWith('.css'))?.source,
  };
}

/** The unminified output for an app with this source, as if that were the file `entry`. */
export async function bundleSource(source, entry, alias = []) {
  const { output } = await build({
    configFile: false,
    logLevel: 'error',
    resolve: { alias },
    plugins: [
      {
        name: 'app',
        resolveId: (id) => (id === entry ? id : undefined),
        load: (id) => (id === entry ? source : undefined),
      },
    ],
    build: {
      write: false,
      minify: false,
      rolldownOptions: { input: entry, checks: { moduleLevelDirective: false } },
    },
  });
  return output;
}

/** The files of a package, from its `src`, that have code in the bundle of an app with this source. */
export async function modulesIn(source, name = 'core') {
  const output = await bundleSource(source, fromRoot('tests/app.js'), sourceAliases);
  return Object.entries(output[0].modules)
    .filter(([, { renderedLength }]) => renderedLength > 0)
    .flatMap(([id]) => id.split(`packages/${name}/src/`).slice(1));
}

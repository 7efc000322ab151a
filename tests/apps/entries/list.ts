import assert from 'node:assert/strict';
import { globSync } from 'node:fs';
import { fromRoot } from '../../../scripts/aliases.ts';
import { fileOf, readManifest } from '../../../scripts/released/project.ts';

/** The names that a pattern stands for. They are read from the source, so that a build can't drop one unseen. */
function expand(folder: string, target: string) {
  const [before] = target.replace('./dist', folder ? `${folder}/src` : 'packages').split('*');
  const names = globSync('*.ts', { cwd: fromRoot(before!), exclude: ['*.test.ts'] });
  assert.ok(names.length, `Nothing in ${before} matches ${target}.`);
  return names.map((name) => name.replace(/\.ts$/, ''));
}

/** Every specifier that the package in this folder of the repo exports. */
export function listEntries(folder: string): string[] {
  const { name: packageName, exports } = readManifest(fromRoot(folder));
  return Object.entries(exports)
    .flatMap(([path, target]) => {
      const file = fileOf(target);
      return file?.includes('*')
        ? expand(folder, file).map((name) => path.replace('*', name))
        : path;
    })
    .filter((path) => exports[path] !== null)
    .map((path) => packageName + path.slice(1));
}

import { mkdirSync } from 'node:fs';
import manifest from '../package.json' with { type: 'json' };
import { listEntries } from '../tests/apps/entries/list.ts';
import { fromRoot } from './aliases.ts';
import { packFolder } from './pack-folder.ts';
import { run } from './run.ts';
import { findTarballs } from './tarballs.ts';

// The package that a git URL gives is not released as a tarball.
mkdirSync(fromRoot('.cache'), { recursive: true });
packFolder('.', fromRoot('.cache'));

const [core, react] = findTarballs().sort();
const TARBALLS = {
  'packages/core': core!,
  'packages/react': react!,
  '': fromRoot(`.cache/${manifest.name}-${manifest.version}.tgz`),
};

for (const [folder, tarball] of Object.entries(TARBALLS)) {
  run('publint', ['run', tarball, '--strict']);
  // Named one by one, since attw passes over a pattern such as `locales/*`.
  const entries = listEntries(folder).filter((entry) => !entry.endsWith('.css'));
  run('attw', [tarball, '--profile', 'strict', '--format', 'ascii', '--entrypoints', ...entries]);
}

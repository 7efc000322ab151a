import { mkdirSync, rmSync } from 'node:fs';
import { fromRoot } from './aliases.ts';
import { packFolder } from './pack-folder.ts';

const release = fromRoot('release');
rmSync(release, { recursive: true, force: true });
mkdirSync(release);

for (const folder of ['packages/core', 'packages/react']) packFolder(folder, release);

import { globSync, readFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { run } from '../run.ts';
import { createProject, FIXTURES, PROJECT } from './project.ts';
import { findLosses, readSurface, type Surface } from './surface.ts';

// Holds a built checkout, this one by default, to the fixtures of every release.
const current = await readSurface(createProject(resolve(process.argv[2] ?? '.')));

const records = globSync('*/exports.json', { cwd: FIXTURES });
if (!records.length) throw new Error(`${FIXTURES} holds no release.`);

const losses = records.flatMap((record) => {
  const released = JSON.parse(readFileSync(join(FIXTURES, record), 'utf8')) as Surface;
  return findLosses(released, current).map((loss) => `Since ${dirname(record)}, ${loss}`);
});
if (losses.length) throw new Error(`Released programs would break.\n${losses.join('\n')}`);

for (const isExact of ['true', 'false'])
  run('tsc', ['-p', PROJECT, '--exactOptionalPropertyTypes', isExact]);
run('vitest', ['run', '--reporter=dot'], PROJECT);

import { existsSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { run } from '../run.ts';
import { writeSamples } from '../samples.ts';
import { createProject, FIXTURES, PROJECT, readManifest } from './project.ts';
import { readSurface } from './surface.ts';

// Records a built checkout, this one by default, as the fixtures of its version.
const checkout = resolve(process.argv[2] ?? '.');
const { version } = readManifest(checkout);
const folder = join(FIXTURES, version);
const record = join(folder, 'exports.json');
if (existsSync(record)) throw new Error(`${version} is frozen already. Raise the version first.`);

writeSamples(checkout, join(folder, 'samples'));
const surface = await readSurface(createProject(checkout));

process.env.RECORD_RESULTS_IN = folder;
run('vitest', ['run', 'samples.test.tsx'], PROJECT);

// Written last, so that a run that failed can be repeated.
writeFileSync(record, `${JSON.stringify(surface, undefined, 2)}\n`);

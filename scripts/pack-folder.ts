import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fromRoot } from './aliases.ts';
import { run } from './run.ts';

/** Packs the built package in this folder of the repo into `destination`. */
export function packFolder(folder: string, destination: string): void {
  // Packed from a copy, which gains the licence and loses the workspace's own dependencies and scripts.
  const stage = mkdtempSync(join(tmpdir(), 'fieldwright-pack-'));
  const manifest = JSON.parse(readFileSync(fromRoot(`${folder}/package.json`), 'utf8')) as object;
  writeFileSync(
    join(stage, 'package.json'),
    JSON.stringify({ ...manifest, devDependencies: undefined, scripts: undefined }, undefined, 2),
  );
  for (const file of ['README.md', 'LICENSE']) cpSync(fromRoot(file), join(stage, file));
  cpSync(fromRoot(`${folder}/dist`), join(stage, 'dist'), { recursive: true });
  run('npm', ['pack', '--loglevel=warn', '--pack-destination', destination], stage);
  rmSync(stage, { recursive: true });
}

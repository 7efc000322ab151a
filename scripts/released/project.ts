import { cpSync, existsSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fromRoot } from '../aliases.ts';

export const FIXTURES = fromRoot('tests/released');

/** A user's project. It is inside the repo, so that React and the peers are found above it. */
export const PROJECT = fromRoot('.cache/released');

export interface Manifest {
  name: string;
  version: string;
  exports: Record<string, Target>;
}

/** A file, a file for each condition, or nothing for a path that is kept out. */
type Target = string | { default: string } | null;

/** The file that an `import` gets. */
export const fileOf = (target: Target): string | undefined =>
  typeof target === 'string' ? target : target?.default;

export const readManifest = (folder: string): Manifest =>
  JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8')) as Manifest;

/** Makes the project from the fixtures and a checkout's build. Gives each package's folder in it. */
export function createProject(checkout: string): string[] {
  rmSync(PROJECT, { recursive: true, force: true });
  cpSync(FIXTURES, PROJECT, { recursive: true });
  cpSync(join(FIXTURES, 'tsconfig.user.json'), join(PROJECT, 'tsconfig.json'));
  // Without a manifest of its own, the name `fieldwright` would mean the repo around it.
  writeFileSync(join(PROJECT, 'package.json'), JSON.stringify({ type: 'module' }));

  return ['packages/core', 'packages/react', '.'].map((path) => {
    const source = join(checkout, path);
    if (!existsSync(join(source, 'dist'))) throw new Error(`Run \`npm run build\` in ${checkout}.`);
    const installed = join(PROJECT, 'node_modules', readManifest(source).name);
    for (const file of ['package.json', 'dist'])
      cpSync(join(source, file), join(installed, file), { recursive: true });
    return installed;
  });
}

import { globSync } from 'node:fs';
import { join } from 'node:path';
import { fileOf, readManifest } from './project.ts';

const NOT_PUBLIC = ['./internal', './package.json'];

/** What a `*` in an export map stands for, or one empty match for a plain file. */
function findMatches(folder: string, target: string): string[] {
  const [before = '', after] = join(target).split('*');
  if (after === undefined) return [''];
  return globSync(target, { cwd: folder })
    .map((file) => file.slice(before.length, file.length - after.length))
    .sort();
}

/** The public entries of an installed package, each as the name that is imported and its file. */
export function findEntries(folder: string): { name: string; file: string }[] {
  const { name, exports } = readManifest(folder);
  return Object.entries(exports).flatMap(([pattern, conditions]) => {
    const target = fileOf(conditions);
    if (!target || NOT_PUBLIC.includes(pattern)) return [];
    return findMatches(folder, target).flatMap((match) => {
      const path = pattern.replace('*', match);
      if (exports[path] === null) return [];
      return { name: name + path.slice(1), file: join(folder, target.replace('*', match)) };
    });
  });
}

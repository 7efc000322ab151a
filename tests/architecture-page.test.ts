import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { expect, it } from 'vitest';

const page = readFileSync('docs/architecture.md', 'utf8');

it('names only files that exist', () => {
  const paths = page.match(/(?<=`)(core|react)\/src[^`]*/g);
  expect(paths.length).toBeGreaterThan(30);
  expect(paths.filter((path) => !existsSync(`packages/${path}`))).toEqual([]);
});

it.each(['core', 'react'])('says what each folder of %s holds', (name) => {
  const entries = readdirSync(`packages/${name}/src`, { withFileTypes: true });
  const folders = entries.filter((entry) => entry.isDirectory()).map((entry) => entry.name);
  const table = page.split(`Folder in \`${name}/src\``)[1].split('\n\n')[0];
  expect(folders.filter((folder) => !table.includes(`\`${folder}\``))).toEqual([]);
});

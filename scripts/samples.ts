import { existsSync, globSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';

/** The paths of the manual's pages, from the root of a checkout. */
export const findPages = (checkout: string): string[] =>
  globSync(['README.md', 'docs/*.md', 'stories/*.mdx'], { cwd: checkout });

/** Writes each code sample of a checkout's manual into `folder`, as a module of its own. */
export function writeSamples(checkout: string, folder: string): void {
  mkdirSync(folder, { recursive: true });
  for (const page of findPages(checkout)) {
    const text = readFileSync(join(checkout, page), 'utf8');
    [...text.matchAll(/^```tsx?\n([^]*?)^```/gm)].forEach(([, code = ''], index) =>
      writeFileSync(join(folder, `${basename(page)}-${index + 1}.tsx`), code),
    );
  }
}

/** A sample whose fence names a path is a file for the repo itself. */
const RECIPE = /^ *```tsx? (?<path>packages\/\S+)\n(?<code>[^]*?)^ *```/gm;

/** Writes the files of a page's recipes into `folder`, each at its path. */
export function writeRecipes(page: string, folder: string): void {
  for (const { groups } of readFileSync(page, 'utf8').matchAll(RECIPE)) {
    const { path = '', code = '' } = groups ?? {};
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), code);
  }
}

/** A sample whose fence names a file of an app is a copy of that file, in any language. */
const APP_SAMPLE = /^(?<indent> *)```\w+ (?<path>tests\/apps\/\S+)\n(?<code>[^]*?)^\k<indent>```/gm;

/** The paths that a page's samples name, and whose files are missing or say something else. */
export function findStaleAppSamples(page: string, checkout: string): string[] {
  return [...page.matchAll(APP_SAMPLE)].flatMap(({ groups }) => {
    const { indent = '', path = '', code = '' } = groups ?? {};
    const file = join(checkout, path);
    const sample = code.replace(new RegExp(`^${indent}`, 'gm'), '');
    return existsSync(file) && readFileSync(file, 'utf8') === sample ? [] : path;
  });
}

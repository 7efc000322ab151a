import { globSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';

/** Writes each code sample of a checkout's manual into `folder`, as a module of its own. */
export function writeSamples(checkout: string, folder: string): void {
  mkdirSync(folder, { recursive: true });
  for (const page of globSync(['README.md', 'docs/*.md', 'stories/*.mdx'], { cwd: checkout })) {
    const text = readFileSync(join(checkout, page), 'utf8');
    [...text.matchAll(/^```tsx?\n([^]*?)^```/gm)].forEach(([, code = ''], index) =>
      writeFileSync(join(folder, `${basename(page)}-${index + 1}.tsx`), code),
    );
  }
}

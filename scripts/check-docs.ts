import { globSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { basename } from 'node:path';
import { fromRoot } from './aliases.ts';
import { examplesSource } from './examples.ts';
import { run } from './run.ts';

// Type-checks each code sample of the manual as a module of its own, and the examples in core's JSDoc.
const folder = fromRoot('.cache/samples');
rmSync(folder, { recursive: true, force: true });
mkdirSync(folder, { recursive: true });

for (const page of globSync(['README.md', 'docs/*.md', 'stories/*.mdx'])) {
  const samples = [...readFileSync(page, 'utf8').matchAll(/^```tsx?\n([^]*?)^```/gm)];
  samples.forEach(([, code = ''], index) =>
    writeFileSync(`${folder}/${basename(page)}-${index + 1}.tsx`, code),
  );
}
writeFileSync(`${folder}/js-doc-examples.tsx`, examplesSource());
writeFileSync(
  `${folder}/tsconfig.json`,
  JSON.stringify({ extends: '../../tsconfig.json', include: ['*.tsx'], exclude: [] }),
);
run('tsc', ['-p', folder]);

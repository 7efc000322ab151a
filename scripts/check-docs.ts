import { rmSync, writeFileSync } from 'node:fs';
import { fromRoot } from './aliases.ts';
import { examplesSource } from './examples.ts';
import { run } from './run.ts';
import { writeRecipes, writeSamples } from './samples.ts';

// Type-checks each code sample of the manual as a module of its own, and the examples in core's JSDoc.
const folder = fromRoot('.cache/samples');
rmSync(folder, { recursive: true, force: true });
writeSamples(fromRoot(''), folder);
writeRecipes(fromRoot('docs/architecture.md'), folder);
writeFileSync(`${folder}/js-doc-examples.tsx`, examplesSource());
writeFileSync(
  `${folder}/tsconfig.json`,
  JSON.stringify({
    extends: '../../tsconfig.json',
    // A recipe's file imports as if it stood at its path in the repo.
    compilerOptions: { rootDirs: ['.', '../..'] },
    include: ['**/*'],
    exclude: [],
  }),
);
run('tsc', ['-p', folder]);

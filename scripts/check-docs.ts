import { rmSync, writeFileSync } from 'node:fs';
import { fromRoot } from './aliases.ts';
import { examplesSource } from './examples.ts';
import { run } from './run.ts';
import { writeSamples } from './samples.ts';

// Type-checks each code sample of the manual as a module of its own, and the examples in core's JSDoc.
const folder = fromRoot('.cache/samples');
rmSync(folder, { recursive: true, force: true });
writeSamples(fromRoot(''), folder);
writeFileSync(`${folder}/js-doc-examples.tsx`, examplesSource());
writeFileSync(
  `${folder}/tsconfig.json`,
  JSON.stringify({ extends: '../../tsconfig.json', include: ['*.tsx'], exclude: [] }),
);
run('tsc', ['-p', folder]);

// Runs the benchmarks, each in a process of its own. `npm run bench -- forms` runs one, and passes on what follows.
import { fromRoot } from '../scripts/aliases.ts';
import { run } from '../scripts/run.ts';

const BENCHMARKS = {
  forms: 'forms/run.ts',
  validation: 'validation/run.ts',
  bundle: 'bundle.ts',
  editor: 'editor/run.ts',
  rules: 'growth/rules.ts',
  masks: 'growth/masks.ts',
  lists: 'growth/lists.ts',
};

const [wanted, ...rest] = process.argv.slice(2);
const chosen = Object.entries(BENCHMARKS).filter(([name]) => !wanted || name === wanted);
if (!chosen.length)
  throw new TypeError(`Unknown benchmark "${wanted}": use ${Object.keys(BENCHMARKS).join(', ')}.`);

for (const [name, file] of chosen) {
  console.log(`\n# ${name}`);
  run(process.execPath, [fromRoot(`bench/${file}`), ...rest]);
}

import { writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { expect, test } from 'vitest';
import { runSample } from './run-sample.tsx';

const samples = import.meta.glob<Record<string, unknown>>('./*/samples/*.tsx');
const sources = import.meta.glob<string>('./*/samples/*.tsx', {
  query: '?raw',
  import: 'default',
  eager: true,
});
const records = import.meta.glob<Record<string, object>>('./*/results.json', {
  import: 'default',
  eager: true,
});

const cases = Object.entries(samples).map(([path, load]) => ({
  version: path.split('/')[1]!,
  name: basename(path),
  run: () => runSample(load, sources[path]!),
}));

// `npm run freeze` sets it.
const folder = process.env.RECORD_RESULTS_IN ?? '';

test.runIf(folder)('records what the samples of a new release give', async () => {
  const results: Record<string, object> = {};
  for (const { version, name, run } of cases)
    if (version === basename(folder)) results[name] = await run();
  expect(results).not.toEqual({});
  writeFileSync(join(folder, 'results.json'), `${JSON.stringify(results, undefined, 2)}\n`);
});

// A result may gain members.
test.skipIf(folder).each(cases)(
  '$name gives what it gave in $version',
  async ({ version, name, run }) => {
    expect(await run()).toMatchObject(records[`./${version}/results.json`]![name]!);
  },
);

import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import { expect, it } from 'vitest';
import { fromRoot } from '../scripts/aliases.ts';
import { CASES } from './oversized/cases.ts';

/** `limits.echoedText`, and the quotes and commas of JSON. */
const LARGEST_STATE = 2_500_000;

it.each(Object.keys(CASES))(
  'a server with a heap of 512 MB refuses %s',
  async (name) => {
    const { stdout } = await promisify(execFile)(process.execPath, [
      '--max-old-space-size=512',
      fromRoot('tests/oversized/run.ts'),
      name,
    ]);
    const { refusal, stateSize } = JSON.parse(stdout);
    expect(refusal).toBe(CASES[name].refusal);
    expect(stateSize).toBeLessThan(LARGEST_STATE);
  },
  120_000,
);

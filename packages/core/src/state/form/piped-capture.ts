// A load may change a capture that waits for its turn, as when a new row gets its id. Its schemas must then run again.
import { runPipe } from '../../forms/pipe.ts';
import { read } from './capture.ts';
import type { Capture } from './node.ts';

const partsOf = (capture: Capture): readonly Capture[] => {
  if (capture.kind === 'field') return [];
  return capture.kind === 'list' ? capture.rows : capture.members.map(([, member]) => member);
};

export const holdsPipe = (capture: Capture): boolean =>
  (capture.kind === 'group' && !!capture.piped) || partsOf(capture).some(holdsPipe);

function membersOf(capture: Capture): unknown {
  if (capture.kind === 'field') return capture.output;
  if (capture.kind === 'list') return capture.rows.map(inputOf);
  const entries = capture.members.map(([key, member]) => [key, inputOf(member)] as const);
  return Object.fromEntries(entries.filter(([, value]) => value !== undefined));
}

const inputOf = (capture: Capture): unknown =>
  capture.kind === 'group' && (capture.piped ?? capture.valueKey)
    ? read(capture, 'output')
    : membersOf(capture);

/** If a schema refuses what has been loaded, its output stays the one that was submitted. */
export async function pipeAgain(capture: Capture): Promise<Capture> {
  if (capture.kind === 'field' || !holdsPipe(capture)) return capture;
  if (capture.kind === 'list')
    return { ...capture, rows: await Promise.all(capture.rows.map(pipeAgain)) };
  const members = await Promise.all(
    capture.members.map(async ([key, member]) => [key, await pipeAgain(member)] as const),
  );
  const renewed = { ...capture, members };
  const { piped } = capture;
  if (!piped) return renewed;
  const result = await runPipe(piped.pipe, membersOf(renewed), { mayWait: true });
  return 'error' in result || result.issues
    ? renewed
    : { ...renewed, piped: { ...piped, output: result.value } };
}

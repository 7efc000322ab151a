// Tries one case as a server would, and prints what came of it.
import { group, list, toFormState, validateFormAsync } from '../../packages/core/src/index.ts';
import { CASES } from './cases.ts';

const { row, make } = CASES[process.argv[2]!]!;
const result = await validateFormAsync(group({ rows: list(row) }), make());
const last = result.isValid ? undefined : result.issues.at(-1);

console.log(
  JSON.stringify({
    refusal: last && `${last.code} ${last.path.join('.')}`,
    stateSize: JSON.stringify(toFormState(result)).length,
  }),
);

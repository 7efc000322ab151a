import { maxCount, minCount } from '../rules/collections.ts';
import { mayBeEmpty } from '../rules/presence.ts';
import { checkCount } from '../support/check-option.ts';
import type { Messages } from '../support/messages.ts';
import { prepare } from '../validation/prepare.ts';
import type { Declaration, Group, KeyOf, List } from './declaration.ts';
import { isAsync, MOST_ROWS, planOf, slotFor, type ListPlan, type Plan } from './plan.ts';
import { standardPropsOf } from './validate-form.ts';

/** The options of `list`. */
export interface ListOptions<Row extends Declaration = Declaration> {
  /** The field that tells a row from the others when values are loaded. `id` by default, where the row has one. */
  key?: KeyOf<Row> | undefined;
  /** 0 by default. A form starts with this many rows. */
  min?: number | undefined;
  /** 10,000 by default, and at most. */
  max?: number | undefined;
  /** The list's own words for `minCount` and `maxCount`. */
  messages?: Messages | undefined;
}

function keyOf(row: Plan, key: string | undefined): string | undefined {
  const name = key ?? 'id';
  const groups = row['~kind'] === 'variant' ? [...row.casePlans.values()] : [row];
  const hasKey = (each: Plan) =>
    each['~kind'] === 'group' && each.fields[name]?.['~kind'] === 'field';
  if (groups.every(hasKey)) return name;
  if (key === undefined) return undefined;
  throw new TypeError(`The key of a list must name a field of its row, and "${key}" does not.`);
}

/** Declares rows of a field, a group or a variant. It is a Standard Schema, whose value is an array. */
export function list<Row extends Declaration>(
  row: Row,
  options?: ListOptions<NoInfer<Row>>,
): List<Row>;
export function list(row: Declaration, options: ListOptions<Group> = {}): Declaration {
  const { min = 0, max = MOST_ROWS, messages } = options;
  checkCount('min', min);
  checkCount('max', max, min);
  if (max > MOST_ROWS) throw new RangeError(`A list cannot have more than ${MOST_ROWS} rows.`);
  const given = planOf(row, 'The row of a list');
  const key = keyOf(given, options.key);
  // A row keeps its identity when its case changes.
  const rowPlan = key && given['~kind'] === 'variant' ? given.sharing(key) : given;
  const plan: ListPlan = {
    '~kind': 'list',
    row: rowPlan,
    rowSlot: slotFor(rowPlan),
    key,
    min,
    max,
    counting: prepare({ rules: [mayBeEmpty, minCount(min), maxCount(max)], messages }),
    isAsync: isAsync(rowPlan),
  };
  const declaration = { ...plan, '~standard': standardPropsOf((): Declaration => declaration) };
  return declaration;
}

import { isList, isText } from '../support/values.ts';
import { hasTooManyIds, type Chooser } from './choosing.ts';
import { readItems, type ItemOptions } from './items.ts';

interface ColumnOptions extends ItemOptions<unknown> {
  columns?: readonly (readonly unknown[])[] | undefined;
  displayFormat?: string | undefined;
  selectFirst?: boolean | undefined;
}

/** Where a column's id stands in a format, as `{0}` does. */
const PLACEHOLDER = /\{\d+\}/g;

const isChosen = (id: unknown): id is string => isText(id) && id !== '';

/** The value is one text once each column has a choice, `''` while none has, and their ids in between. */
export function readColumns(options: ColumnOptions): Chooser {
  const { columns = [], selectFirst } = options;
  if (!isList(columns) || !columns.length || !columns.every(isList))
    throw new TypeError('columns must be an array of arrays of items.');
  const slots = columns.map((_items, index) => `{${index}}`);
  const { displayFormat = slots.join(' ') } = options;
  const literals = displayFormat.split(PLACEHOLDER);
  if (displayFormat.match(PLACEHOLDER)?.join() !== slots.join())
    throw new TypeError(
      `displayFormat must hold each column once and in order, as in "${slots.join('/')}".`,
    );
  const reader = readItems(options);

  /** An id may hold the separator itself, so each that the text starts with is tried. */
  function split(text: string, column: number): string[] | undefined {
    const literal = literals[column] ?? '';
    if (!text.startsWith(literal)) return undefined;
    const rest = text.slice(literal.length);
    const items = columns[column];
    if (!items) return rest ? undefined : [];
    for (const item of items) {
      const id = String(reader.idOf(item));
      const others = rest.startsWith(id) && split(rest.slice(id.length), column + 1);
      if (others) return [id, ...others];
    }
    return undefined;
  }

  const join = (ids: readonly unknown[]) => {
    if (hasTooManyIds(ids, columns)) return ids;
    if (ids.every((id) => id === '')) return '';
    if (ids.length !== columns.length || !ids.every(isChosen)) return ids;
    return literals.map((literal, index) => literal + (ids[index] ?? '')).join('');
  };

  const idsIn = (value: unknown) => {
    if (isText(value)) return split(value, 0);
    return isList(value) ? value : undefined;
  };

  return {
    choices: { ...reader, kind: 'columns', items: undefined, columns, literals, selectFirst },
    normalize: (value) => (isList(value) ? join(value) : value),
    isOffered: (value) =>
      isText(value) &&
      !!split(value, 0)?.every(
        (id, column) => !reader.isDisabled(reader.find(columns[column] ?? [], id)),
      ),
    fixFor: (value) =>
      isText(value) || (isList(value) && value.every(isText))
        ? undefined
        : `a string in the format ${displayFormat}`,
    read: join,
    write(value) {
      const ids = idsIn(value);
      return columns.map((_items, column) => (isText(ids?.[column]) ? ids[column] : ''));
    },
  };
}

/** A date's digits, which need not make a real date. The year has four, and a month alone has no day. */
export interface DateParts {
  readonly y: string;
  readonly M: string;
  readonly d?: string;
}

export const ISO = 'yyyy-MM-dd';

const TOKENS = /yyyy|yy|MM|dd/g;

export const tokensOf = (format: string): string[] => format.match(TOKENS) ?? [];

export const separatorsOf = (format: string): string => format.replace(TOKENS, '');

function nameOf(token: string): keyof DateParts {
  if (token === 'dd') return 'd';
  return token === 'MM' ? 'M' : 'y';
}

/** The parts of a format in their order, as `dMy`. */
export const orderOf = (format: string): string => tokensOf(format).map(nameOf).join('');

/** Names some groups of digits by an order. */
export function toParts(order: string, groups: readonly string[]): DateParts {
  const [y = '', M = '', d] = Array.from('yMd', (name) => groups[order.indexOf(name)]);
  return d === undefined ? { y, M } : { y, M, d };
}

/** A year outside this century keeps all its digits under `yy`. */
export const writeDate = (parts: DateParts, format: string): string =>
  format.replace(TOKENS, (token) =>
    token === 'yy' ? parts.y.replace(/^20/, '') : (parts[nameOf(token)] ?? '01'),
  );

/** Reads a value, which must be in exactly its format. */
export function readExactDate(value: string, format: string): DateParts | undefined {
  if (value.length !== format.length) return undefined;
  const groups = tokensOf(format).map((token) =>
    value.slice(format.indexOf(token), format.indexOf(token) + token.length),
  );
  const parts = toParts(orderOf(format), groups);
  return /^\d+$/.test(groups.join('')) && writeDate(parts, format) === value ? parts : undefined;
}

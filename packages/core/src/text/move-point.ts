/** A sign, a whole part and a fraction, with a digit in one of the two. */
export const DECIMAL = /^([+-]?)(?=\.?\d)(\d*)(?:\.(\d*))?$/;
const TRAILING_ZEROS = /(?<!0)0*$/;

/**
 * A decimal string times a power of ten, with no spare zero and no sign on zero. It gives nothing for
 * any other text.
 */
export function movePoint(decimal: string, power: number): string | undefined {
  const [match, sign, whole = '', fraction = ''] = DECIMAL.exec(decimal) ?? [];
  if (!match) return undefined;
  const zeros = '0'.repeat(Math.abs(power));
  const digits = zeros + whole + fraction + zeros;
  const point = zeros.length + whole.length + power;
  const after = digits.slice(point);
  const decimals = after.slice(0, after.search(TRAILING_ZEROS));
  const size = (digits.slice(0, point).replace(/^0+/, '') || '0') + (decimals && `.${decimals}`);
  return sign === '-' && size !== '0' ? `-${size}` : size;
}

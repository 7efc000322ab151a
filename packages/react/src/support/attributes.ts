/** The value of a data attribute that is either there or not. */
export const flag = (isOn: unknown): '' | undefined => (isOn ? '' : undefined);

/** The value of an ARIA attribute that lists ids, from those that there are. */
export const joinIds = (...ids: (string | false | undefined)[]): string | undefined =>
  ids.filter(Boolean).join(' ') || undefined;

/** A number of pixels as a CSS length. */
export const toLength = (length: number | string | undefined): string | undefined =>
  typeof length === 'number' ? `${length}px` : length;

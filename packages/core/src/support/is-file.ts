import { isObject, isText } from './values.ts';

/** By its shape, since it may be of another window, or of a server's own `FormData`. JSON can't pass for one. */
export const isFile = (value: unknown): value is File =>
  isObject(value) &&
  typeof value.slice === 'function' &&
  isText(value.name) &&
  isText(value.type) &&
  typeof value.size === 'number';

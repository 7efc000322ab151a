import type { Stop } from '../support/listen.ts';
import { share } from '../support/share.ts';

/** Each other character by its code, which is right both in a name and between quotes. */
const escape = (text: string) =>
  text.replace(/^\d|[^\w\u0080-\uffff-]/g, (sign) => `\\${sign.charCodeAt(0).toString(16)} `);

const shareCss = share((scope: object) => {
  if ('CSS' in scope) return undefined;
  // Code that finds `CSS` takes `supports` for granted.
  Object.assign(scope, { CSS: { escape, supports: () => false } });
  return () => Reflect.deleteProperty(scope, 'CSS');
});

/**
 * React Aria finds a row with `CSS.escape`, and Jest's jsdom has no `CSS`. This lends it one until
 * the last picker has gone. In a browser it does nothing.
 */
export const lendCssEscape = (): Stop => shareCss(globalThis, {});

import { propertyOf } from './values.ts';

/** Not `instanceof`, which misses the promise of another realm. */
export function isPromise<T>(value: T | PromiseLike<T>): value is PromiseLike<T> {
  return typeof propertyOf(value, 'then') === 'function';
}

/** For a promise that nobody will wait for. Its rejection would otherwise end a Node process. */
export function abandon(promise: PromiseLike<unknown>): void {
  promise.then(null, () => {});
}

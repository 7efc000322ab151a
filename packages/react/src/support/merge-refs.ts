import type { Ref, RefCallback } from 'react';

const merged = new WeakMap<object, WeakMap<object, unknown>>();

/** Sets a ref, and returns what unsets it: React 19 lets a callback return its own clean-up. */
function fill<T>(ref: NonNullable<Ref<T>>, element: T | null): () => unknown {
  const cleanUp: unknown = typeof ref === 'function' ? ref(element) : void (ref.current = element);
  return typeof cleanUp === 'function' ? (cleanUp as () => unknown) : () => fill(ref, null);
}

/** The same two refs give the same callback, so that React has no cause to attach it again. */
export function mergeRefs<T>(first: RefCallback<T>, second: Ref<T> | undefined): RefCallback<T>;
export function mergeRefs<T>(first: NonNullable<Ref<T>>, second: Ref<T> | undefined): Ref<T>;
export function mergeRefs<T>(first: NonNullable<Ref<T>>, second: Ref<T> | undefined): Ref<T> {
  if (!second) return first;
  const bySecond = merged.get(first) ?? new WeakMap<object, unknown>();
  merged.set(first, bySecond);
  if (!bySecond.has(second)) {
    const cleanUps: (() => unknown)[] = [];
    bySecond.set(second, (element: T | null) => {
      if (element) cleanUps.push(fill(first, element), fill(second, element));
      else cleanUps.splice(0).forEach((cleanUp) => cleanUp());
    });
  }
  return bySecond.get(second) as RefCallback<T>;
}

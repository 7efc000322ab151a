import type { Ref, RefCallback } from 'react';

type CleanUp = () => unknown;

const merged = new WeakMap<object, WeakMap<object, RefCallback<never>>>();

/** Sets a ref, and returns what unsets it: React 19 lets a callback return its own clean-up. */
function fill<T>(ref: NonNullable<Ref<T>>, element: T | null): CleanUp {
  if (typeof ref === 'function') {
    const cleanUp = ref(element);
    if (typeof cleanUp === 'function') return cleanUp;
  } else {
    ref.current = element;
  }
  return () => fill(ref, null);
}

function join<T>(first: NonNullable<Ref<T>>, second: NonNullable<Ref<T>>): RefCallback<T> {
  const cleanUps: CleanUp[] = [];
  return (element) => {
    if (element) cleanUps.push(fill(first, element), fill(second, element));
    else for (const cleanUp of cleanUps.splice(0)) cleanUp();
  };
}

/** The same two refs give the same callback, so that React has no cause to attach it again. */
export function mergeRefs<T>(first: RefCallback<T>, second: Ref<T> | undefined): RefCallback<T>;
export function mergeRefs<T>(first: NonNullable<Ref<T>>, second: Ref<T> | undefined): Ref<T>;
export function mergeRefs<T>(first: NonNullable<Ref<T>>, second: Ref<T> | undefined): Ref<T> {
  if (!second) return first;
  const bySecond = merged.get(first) ?? new WeakMap<object, RefCallback<never>>();
  const callback = bySecond.get(second) ?? join(first, second);
  merged.set(first, bySecond.set(second, callback));
  return callback;
}

import type { Ref } from 'react';
import { mergeRefs } from './merge-refs.ts';

type KeysOf<Props> = Props extends unknown ? keyof Props : never;
type ValueIn<Props, Key> = Props extends unknown
  ? Key extends keyof Props
    ? Props[Key]
    : never
  : never;

/** Every prop of the given objects. */
export type MergedProps<Props> = { [Key in KeysOf<Props>]: ValueIn<Props, Key> };

type Handler = (...args: unknown[]) => void;

const TOKEN_LISTS = ['className', 'aria-describedby', 'aria-labelledby'];

function mergeProp(key: string, earlier: unknown, later: unknown): unknown {
  if (!earlier || earlier === later) return later;
  if (key === 'ref') return mergeRefs(earlier as NonNullable<Ref<unknown>>, later as Ref<unknown>);
  if (key === 'style') return { ...earlier, ...(later as object) };
  if (TOKEN_LISTS.includes(key)) return [earlier, later].filter(Boolean).join(' ');
  if (!/^on[A-Z]/.test(key) || typeof earlier !== 'function') return later;
  return (...args: unknown[]) => {
    (earlier as Handler)(...args);
    (later as Handler | null)?.(...args);
  };
}

/**
 * Joins props for one element. Handlers all run, in order; refs are all set; classes, styles and
 * ARIA id lists add up. For any other prop the last that is not `undefined` wins.
 */
export function mergeProps<const All extends readonly (object | null | undefined)[]>(
  ...all: All
): MergedProps<NonNullable<All[number]>> {
  const props: Record<string, unknown> = {};
  for (const each of all) {
    for (const key of Object.keys(each ?? {})) {
      const value = (each as Record<string, unknown>)[key];
      if (value !== undefined) props[key] = mergeProp(key, props[key], value);
    }
  }
  // React warns of an input that has both, and the controlled one is what shows.
  if ('value' in props) delete props.defaultValue;
  return props as MergedProps<NonNullable<All[number]>>;
}

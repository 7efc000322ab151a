'use client';
import { useMemo, type Ref, type RefCallback, type SyntheticEvent } from 'react';
import type { TextElement } from '../support/element.ts';
import { wake } from './attach.ts';
import { reread, roads, tell, type Rider } from './pipeline.ts';
import { mergeRefs } from '../support/merge-refs.ts';
import { useCommitEffect } from '../support/use-commit-effect.ts';

/** A ref to an input or a text area: an object or a callback. */
export type TextElementRef = Ref<HTMLInputElement> | Ref<HTMLTextAreaElement> | Ref<TextElement>;

/** The props that tie an element to a hook. Join them to your own with `mergeProps`. */
export interface BindingProps {
  ref: RefCallback<TextElement>;
  onInput: (event: SyntheticEvent) => void;
}

type Bind = (element: TextElement) => () => void;

function onInput({ target }: SyntheticEvent) {
  const road = roads.get(target);
  // It is still asleep if its element has been moved to another window or shadow root.
  wake(road);
  reread(road);
}

const onCommit = (rider: Rider) => rider.onCommit?.();

/** Holds one hook's binding to whichever element it has now. */
export class Slot {
  readonly #bind: Bind;
  #attached: TextElement | null = null;
  #bound: TextElement | null = null;
  #unbind: (() => void) | undefined;

  constructor(bind: Bind) {
    this.#bind = bind;
  }

  readonly ref = (element: TextElement | null): void => {
    this.#attached = element;
    // React detaches and attaches an inline ref on every render. That must not disturb a binding.
    if (element) this.#bindTo(element);
    else queueMicrotask(() => this.#attached ?? this.#bindTo(null));
  };

  #bindTo(element: TextElement | null) {
    if (element === this.#bound) return;
    this.#unbind?.();
    this.#bound = element;
    this.#unbind = element ? this.#bind(element) : undefined;
  }

  commit(ref: TextElementRef | undefined): void {
    this.#bindTo(
      this.#attached ?? (ref as { current?: TextElement | null } | null)?.current ?? null,
    );
    const road = roads.get(this.#bound!);
    reread(road);
    tell(road, onCommit);
  }

  release(): void {
    this.#bindTo(null);
  }
}

/** For a hook that keeps its own slot. It must call `slot.commit` after each render. */
export function useSlot(slot: Slot, ref: TextElementRef | undefined): BindingProps {
  useCommitEffect(() => () => slot.release(), [slot]);
  return { ref: mergeRefs(slot.ref, ref as Ref<TextElement>), onInput };
}

/**
 * Binds to the element that gets the returned props, or else to the one that `ref` already holds.
 * `bind` must be memoised: a new one binds anew.
 */
export function useBinding(bind: Bind, ref?: TextElementRef): BindingProps {
  const slot = useMemo(() => new Slot(bind), [bind]);
  const props = useSlot(slot, ref);
  useCommitEffect(() => slot.commit(ref));
  return props;
}

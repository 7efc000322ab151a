'use client';
import { useMemo, type Ref, type RefCallback, type SyntheticEvent } from 'react';
import type { TextElement } from '../support/element.ts';
import type { Stop } from '../support/listen.ts';
import { mergeRefs } from '../support/merge-refs.ts';
import { useCommitEffect } from '../support/use-commit-effect.ts';
import { startListening } from './attach.ts';
import { findPipeline } from './pipeline.ts';
import type { EditPlugin } from './plugin.ts';

/** A ref to an input or a text area: an object or a callback. */
export type TextElementRef = Ref<HTMLInputElement> | Ref<HTMLTextAreaElement> | Ref<TextElement>;

/** The props that tie an element to a hook. Join them to your own with `mergeProps`. */
export interface BindingProps {
  ref: RefCallback<TextElement>;
  onInput: (event: SyntheticEvent) => void;
}

type Bind = (element: TextElement) => Stop;

function onInput({ target }: SyntheticEvent) {
  const pipeline = findPipeline(target);
  if (!pipeline) return;
  // It has missed its first event if its element was moved to another window or shadow root.
  startListening(pipeline);
  pipeline.reread();
}

const notifyOfCommit = (plugin: EditPlugin) => plugin.onCommit?.();

const elementIn = (ref: TextElementRef | undefined) =>
  ref && typeof ref === 'object' ? ref.current : null;

/** Holds one hook's binding to whichever element it has now. */
export class BindingSlot {
  readonly #bind: Bind;
  #attached: TextElement | null = null;
  #bound: TextElement | null = null;
  #unbind: Stop | undefined;

  constructor(bind: Bind) {
    this.#bind = bind;
  }

  readonly ref = (element: TextElement | null): void => {
    this.#attached = element;
    if (element) return this.#bindTo(element);
    // React detaches and attaches an inline ref on every render. That must not disturb a binding.
    queueMicrotask(() => {
      if (!this.#attached) this.release();
    });
  };

  #bindTo(element: TextElement | null) {
    if (element === this.#bound) return;
    this.#unbind?.();
    this.#bound = element;
    this.#unbind = element ? this.#bind(element) : undefined;
  }

  commit(ref: TextElementRef | undefined): void {
    this.#bindTo(this.#attached ?? elementIn(ref) ?? null);
    const pipeline = findPipeline(this.#bound);
    pipeline?.reread();
    pipeline?.notify(notifyOfCommit);
  }

  release(): void {
    this.#bindTo(null);
  }
}

/** For a hook that keeps its own slot. It must call `slot.commit` after each render. */
export function useSlot(slot: BindingSlot, ref: TextElementRef | undefined): BindingProps {
  useCommitEffect(() => () => slot.release(), [slot]);
  // A ref to one kind of element is given only that kind, which its type can't say.
  return { ref: mergeRefs(slot.ref, ref as Ref<TextElement>), onInput };
}

/**
 * Binds to the element that gets the returned props, or else to the one that `ref` already holds.
 * `bind` must be memoised: a new one binds anew.
 */
export function useBinding(bind: Bind, ref?: TextElementRef): BindingProps {
  const slot = useMemo(() => new BindingSlot(bind), [bind]);
  const props = useSlot(slot, ref);
  useCommitEffect(() => slot.commit(ref));
  return props;
}

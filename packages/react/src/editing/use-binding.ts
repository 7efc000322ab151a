'use client';
import { useMemo, type Ref, type RefCallback, type RefObject, type SyntheticEvent } from 'react';
import type { TextElement } from '../support/element.ts';
import type { Stop } from '../support/listen.ts';
import { mergeRefs } from '../support/merge-refs.ts';
import { useCommitEffect } from '../support/use-commit-effect.ts';
import { startListening } from './attach.ts';
import { isInput, reportNotAnInput } from './check-input.ts';
import { findPipeline } from './pipeline.ts';
import type { EditPlugin } from './plugin.ts';

/** A ref to an input or a text area: an object or a callback. */
export type TextElementRef = Ref<HTMLInputElement> | Ref<HTMLTextAreaElement> | Ref<TextElement>;

/** The props that tie an element to a hook. Join them to your own with `mergeProps`. */
export interface BindingProps {
  ref: RefCallback<TextElement>;
  onInput: (event: SyntheticEvent) => void;
}

/** The same, or a ref object that holds a control of any other kind. */
export type ControlRef = TextElementRef | RefObject<HTMLElement | null>;

type Bind = (element: TextElement) => Stop;

/** Deals with an element that is no input. `hasProps` is false if only the caller's own ref holds it. */
type BindOther = (element: HTMLElement, hasProps: boolean) => Stop | void;

function onInput({ target }: SyntheticEvent) {
  const pipeline = findPipeline(target);
  if (!pipeline) return;
  // It has missed its first event if its element was moved to another window or shadow root.
  startListening(pipeline);
  pipeline.reread();
}

const notifyOfCommit = (plugin: EditPlugin) => plugin.onCommit?.();

const elementIn = (ref: ControlRef | undefined) =>
  ref && typeof ref === 'object' ? ref.current : null;

/** Holds one hook's binding to whichever element it has now. */
export class BindingSlot {
  readonly #bind: Bind;
  readonly #bindOther: BindOther;
  #attached: HTMLElement | null = null;
  #bound: HTMLElement | null = null;
  #unbind: Stop | void = undefined;

  constructor(bind: Bind, bindOther: BindOther = reportNotAnInput) {
    this.#bind = bind;
    this.#bindOther = bindOther;
  }

  get element(): HTMLElement | null {
    return this.#bound;
  }

  readonly ref = (element: HTMLElement | null): void => {
    this.#attached = element;
    if (element) return this.#bindTo(element);
    // React detaches and attaches an inline ref on every render. That must not disturb a binding.
    queueMicrotask(() => {
      if (!this.#attached) this.release();
    });
  };

  #bindTo(element: HTMLElement | null) {
    if (element === this.#bound) return;
    this.#unbind?.();
    this.#bound = element;
    this.#unbind = undefined;
    if (!element) return;
    const hasProps = element === this.#attached;
    this.#unbind = isInput(element) ? this.#bind(element) : this.#bindOther(element, hasProps);
  }

  commit(ref: ControlRef | undefined): void {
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
export function useSlot(slot: BindingSlot, ref: ControlRef | undefined): BindingProps {
  useCommitEffect(() => () => slot.release(), [slot]);
  // A ref to one kind of element is given only that kind, which its type can't say.
  return { ref: mergeRefs<TextElement>(slot.ref, ref as Ref<TextElement>), onInput };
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

'use client';
import type { Limit, LimitOptions, LocaleOptions } from '@fieldwright/core';
import { resolveLimit } from '@fieldwright/core/internal';
import { useCallback, useId, useState, type CSSProperties, type RefCallback } from 'react';
import { useBinding, type BindingProps, type TextElementRef } from '../editing/use-binding.ts';
import { flag } from '../support/attributes.ts';
import type { TextElement } from '../support/element.ts';
import { useLatest } from '../support/use-latest.ts';
import { useSlice } from '../support/use-slice.ts';
import {
  bindCounter,
  bindLimit,
  createCounter,
  type Counter,
  type LimitEvent,
} from './bind-limit.ts';
import { describeLimit, describeRefusal } from './limit-texts.ts';

/** The options of `useCharacterLimit`. */
export interface CharacterLimitOptions extends LimitOptions {
  /** Called on each edit that is cut or refused. */
  onLimitReached?: ((event: LimitEvent) => void) | undefined;
  /** The text that the element starts with, so that a server renders the right count. */
  initialText?: string | undefined;
  /** Your own ref to the element. */
  ref?: TextElementRef | undefined;
}

/** Spread these on the element that shows `label`. Screen readers hear the limit in its place. */
export interface CounterProps {
  ref: RefCallback<Element>;
  id: string;
  hidden: boolean;
  style: CSSProperties | undefined;
  'aria-hidden': true;
  'aria-label': string | undefined;
  'data-at-limit': '' | undefined;
  'data-over': '' | undefined;
  'data-refused': '' | undefined;
}

/** How much of a limit is used. */
export interface CharacterCount {
  readonly count: number;
  /** Negative when over, and `Infinity` with no limit. */
  readonly remaining: number;
  /** Such as `12/50`. Empty with no limit. */
  readonly label: string;
  /** Nothing more fits. It is true when over, too. */
  readonly isAtLimit: boolean;
  readonly isOver: boolean;
  /** Says that the last edit was cut or refused, until the next. It is announced for you. */
  readonly notice: string | undefined;
  readonly counterProps: CounterProps;
}

/** A limit bound to an element. Holding one renders nothing: `useCount` reads it. */
export interface LimitBinding {
  readonly counter: Counter;
  readonly counterId: string;
  readonly limit: Limit;
  readonly language: LocaleOptions | undefined;
  readonly inputProps: BindingProps & { 'aria-describedby'?: string };
}

export function useLimitBinding(
  options: CharacterLimitOptions,
  language: LocaleOptions | undefined,
): LimitBinding {
  const limit = resolveLimit(options);
  const settings = useLatest({ ...limit, language, onLimitReached: options.onLimitReached });
  const [counter] = useState(() => createCounter(options.initialText ?? ''));
  const counterId = useId();
  const isLimited = limit.limit > 0;
  const bind = useCallback(
    (element: TextElement) =>
      isLimited ? bindLimit(element, counter, settings) : bindCounter(element, counter),
    [isLimited, counter, settings],
  );
  const inputProps = {
    ...useBinding(bind, options.ref),
    ...(isLimited && { 'aria-describedby': counterId }),
  };
  return { counter, counterId, limit, language, inputProps };
}

export function useNotice({ counter, limit, language }: LimitBinding): string | undefined {
  const refusal = useSlice(counter.subscribe, () => counter.get().refusal);
  // It was refused by a limit that may since have changed.
  return refusal?.limit === limit.limit && refusal.unit === limit.unit
    ? describeRefusal(refusal, limit, language)
    : undefined;
}

export function useCount(binding: LimitBinding): CharacterCount {
  const { counter, counterId, limit: settings, language } = binding;
  const { limit, unit } = settings;
  const count = useSlice(counter.subscribe, () => counter.count(unit));
  const notice = useNotice(binding);
  const remaining = limit ? limit - count : Infinity;
  return {
    count,
    remaining,
    label: limit ? `${count}/${limit}` : '',
    isAtLimit: remaining <= 0,
    isOver: remaining < 0,
    notice,
    counterProps: {
      ref: counter.setDisplay,
      id: counterId,
      hidden: !limit,
      // An inline box can't be scaled.
      style: limit ? { display: 'inline-block' } : undefined,
      // The input's description is this fixed label. The count would be read out on every key.
      'aria-hidden': true,
      'aria-label': limit ? describeLimit(settings, language) : undefined,
      'data-at-limit': flag(remaining <= 0),
      'data-over': flag(remaining < 0),
      'data-refused': flag(notice),
    },
  };
}

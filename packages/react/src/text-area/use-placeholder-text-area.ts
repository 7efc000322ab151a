'use client';
import { checkChoice, checkCount, isText } from '@fieldwright/core/internal';
import {
  useCallback,
  useId,
  useState,
  type CSSProperties,
  type ReactNode,
  type Ref,
  type RefCallback,
} from 'react';
import { useBinding, type BindingProps } from '../editing/use-binding.ts';
import { flag } from '../support/attributes.ts';
import type { TextElement } from '../support/element.ts';
import { stopAll } from '../support/listen.ts';
import { useLatest } from '../support/use-latest.ts';
import { useSlice } from '../support/use-slice.ts';
import { bindPlaceholder, createPlaceholder } from './bind-placeholder.ts';
import { tintPlaceholder } from './placeholder-color.ts';

/** When a placeholder goes, and how it is drawn. The last two need `placeholderProps` rendered. */
export type PlaceholderMode = 'untilTyping' | 'untilFocus' | 'overlay' | 'floating';

/** How a text area's placeholder and height behave. */
export interface PlaceholderOptions {
  /** Text, which may have several lines. With `'overlay'` or `'floating'`, any React node. */
  placeholder?: ReactNode;
  /** `'untilTyping'` by default. */
  mode?: PlaceholderMode | undefined;
  /** Any CSS colour. It is muted by default. */
  placeholderColor?: string | undefined;
  /** The height when empty. By default, the element's own `rows`. */
  minRows?: number | undefined;
  /** The height past which the text scrolls. By default there is none. */
  maxRows?: number | undefined;
}

/** The options of `usePlaceholderTextArea`. */
export interface PlaceholderTextAreaOptions extends PlaceholderOptions {
  /** The text that the element starts with, so that a server lays no overlay on it. */
  initialText?: string | undefined;
  /** Your own ref to the element. */
  ref?: Ref<HTMLTextAreaElement> | undefined;
}

/** What `usePlaceholderTextArea` returns. */
export interface PlaceholderTextArea {
  /** False for a floating placeholder once it has become a label. */
  readonly isPlaceholderVisible: boolean;
  /** For the `<textarea>`. They hold no `value` and no `onChange`. */
  readonly textAreaProps: BindingProps & {
    placeholder?: string;
    rows?: number;
    'aria-labelledby'?: string;
    'aria-describedby'?: string;
  };
  /** For a sibling of the `<textarea>`, in a positioned parent. They include `children`. */
  readonly placeholderProps: {
    ref: RefCallback<HTMLElement> | undefined;
    id: string;
    children: ReactNode;
    hidden: boolean;
    style: CSSProperties;
    'aria-hidden': true;
    'data-floating': '' | undefined;
  };
}

const LAYER: CSSProperties = {
  position: 'absolute',
  margin: 0,
  overflow: 'hidden',
  whiteSpace: 'pre-wrap',
  pointerEvents: 'none',
  userSelect: 'none',
};

const FLOATED: CSSProperties = {
  transform: 'translateY(calc(-100% - var(--_fw-lift, 0px))) scale(0.8125)',
  whiteSpace: 'nowrap',
  textOverflow: 'ellipsis',
};

const MUTED = 'var(--fw-placeholder-color, color-mix(in srgb, currentColor 65%, transparent))';

function checkOptions(
  { placeholder, mode, minRows, maxRows }: PlaceholderOptions,
  isLayer: boolean,
) {
  checkChoice('mode', mode, ['untilTyping', 'untilFocus', 'overlay', 'floating']);
  if (minRows !== undefined) checkCount('minRows', minRows, 1);
  if (maxRows !== undefined) checkCount('maxRows', maxRows, minRows ?? 1);
  if (!isLayer && placeholder && !isText(placeholder)) {
    throw new TypeError("This placeholder is not a string: use mode 'overlay' for a React node.");
  }
}

/**
 * Gives a `<textarea>` a placeholder that is never part of its value, and a height that follows
 * its text. It leaves the element's own handlers, ref and value alone.
 */
export function usePlaceholderTextArea(
  options: PlaceholderTextAreaOptions = {},
): PlaceholderTextArea {
  const { placeholder, mode = 'untilTyping', placeholderColor, minRows, maxRows } = options;
  const isLayer = mode === 'overlay' || mode === 'floating';
  checkOptions(options, isLayer);
  const id = useId();
  const [model] = useState(() => createPlaceholder(!options.initialText));
  const goesOnFocus = mode === 'untilFocus' || mode === 'floating';
  const isResting = useSlice(model.state.subscribe, () => {
    const { isEmpty, isFocused } = model.state.get();
    return isEmpty && !(goesOnFocus && isFocused);
  });
  const isPlaceholderVisible = isResting && !!placeholder;
  // The browser's own placeholder needs no script, and the caret can't enter it.
  const isNative = mode === 'untilTyping' || (mode === 'untilFocus' && isResting);
  const nativeText = isNative && isText(placeholder) ? placeholder : undefined;

  const settings = useLatest({ minRows, maxRows, nativeText });
  const tint = isLayer ? undefined : placeholderColor;
  const bind = useCallback(
    (element: TextElement) =>
      stopAll(
        ...(tint ? [tintPlaceholder(element, tint)] : []),
        bindPlaceholder(element as HTMLTextAreaElement, model, settings),
      ),
    [model, settings, tint],
  );

  const isFloated = mode === 'floating' && !isResting;
  return {
    isPlaceholderVisible,
    textAreaProps: {
      ...useBinding(bind, options.ref),
      ...(nativeText && { placeholder: nativeText }),
      ...(minRows && { rows: minRows }),
      ...(mode === 'floating' && !!placeholder && { 'aria-labelledby': id }),
      ...(mode === 'overlay' && isPlaceholderVisible && { 'aria-describedby': id }),
    },
    placeholderProps: {
      ref: isLayer ? model.layer.set : undefined,
      id,
      children: isLayer ? placeholder : undefined,
      hidden: !isLayer || !(isPlaceholderVisible || isFloated),
      style: { ...LAYER, color: placeholderColor ?? MUTED, ...(isFloated && FLOATED) },
      // It is read as the text area's name or description, so not a second time as content.
      'aria-hidden': true,
      'data-floating': flag(isFloated),
    },
  };
}

'use client';
import { withLineFeeds } from '@fieldwright/core/internal';
import {
  useContext,
  useRef,
  useState,
  type CSSProperties,
  type MouseEvent,
  type ReactElement,
} from 'react';
import { LocaleContext } from '../language/locale-context.ts';
import { closestTo } from '../support/element.ts';
import { FocusState } from '../support/focus.ts';
import { isImeKey } from '../support/ime.ts';
import { listen } from '../support/listen.ts';
import { useCommitEffect } from '../support/use-commit-effect.ts';
import { useLatest } from '../support/use-latest.ts';
import { InputViewPanel, type InputView } from './input-view.tsx';

/** The options of `useKeyInput`. */
export interface KeyInputOptions {
  /** What screen readers call it. */
  label: string;
  /** Gets each key (Return as a line break), each paste, and each composition once it is committed. */
  onInsertText?: ((text: string) => void) | undefined;
  onDeleteBackward?: (() => void) | undefined;
  /** Shows in place of the system's keyboard. */
  inputView?: InputView;
  inputMode?: 'text' | 'numeric' | 'decimal' | 'tel' | undefined;
}

/** What `useKeyInput` returns. */
export interface KeyInput {
  readonly focusState: FocusState;
  /** For the element. They make it positioned, and send a press on it to the keys. */
  readonly targetProps: {
    style: CSSProperties;
    'data-keeps-keyboard': '';
    'data-focus-state': FocusState;
    onMouseDown: (event: MouseEvent) => void;
  };
  /** Render it inside the element. It is an unseen input, since only such a thing gets a keyboard and an IME. */
  readonly keys: ReactElement;
}

// A phone sends no Backspace to an input that is empty.
const FILLER = '\u200b';

// Over the element, so that an IME's candidates appear beside it. iOS zooms in on smaller text.
const UNSEEN: CSSProperties = {
  position: 'absolute',
  inset: 0,
  width: '100%',
  height: '100%',
  boxSizing: 'border-box',
  opacity: 0,
  fontSize: 16,
  pointerEvents: 'none',
};

/** Lets any element take focus, typed and composed text and Backspace, or show an input view. */
export function useKeyInput(options: KeyInputOptions): KeyInput {
  const { label, inputView, inputMode } = options;
  const language = useContext(LocaleContext);
  const latest = useLatest(options);
  const [input, setInput] = useState<HTMLInputElement | null>(null);
  const control = useLatest(input);
  const [isFocused, setFocused] = useState(false);
  const holder = useRef<HTMLSpanElement>(null);

  useCommitEffect(() => {
    if (!input) return undefined;
    const refill = () => input.setRangeText(FILLER, 0, input.value.length, 'end');
    const take = ({ isComposing }: Event & { isComposing?: boolean }) => {
      const { value } = input;
      if (isComposing || value === FILLER) return;
      refill();
      if (value) latest.current.onInsertText?.(value.replace(FILLER, ''));
      else latest.current.onDeleteBackward?.();
    };
    refill();
    return listen(input, {
      input: take,
      compositionend: take,
      keydown(event) {
        if (isImeKey(event)) event.stopPropagation();
        // The caret must be behind the filler, wherever an arrow key has put it.
        else if (input.value === FILLER) input.setSelectionRange(FILLER.length, FILLER.length);
      },
      // An input has no line breaks: it would drop Return, and make spaces of pasted ones.
      keypress({ key }) {
        if (key === 'Enter') latest.current.onInsertText?.('\n');
      },
      paste(event) {
        event.preventDefault();
        const text = event.clipboardData?.getData('text/plain');
        if (text) latest.current.onInsertText?.(withLineFeeds(text));
      },
    });
  }, [input, latest]);

  const target = {
    insertText: (text: string) => options.onInsertText?.(text),
    deleteBackward: () => options.onDeleteBackward?.(),
    dismiss: () => (holder.current?.querySelector<HTMLElement>(':focus') ?? input)?.blur(),
  };
  const focusState = isFocused ? FocusState.Active : FocusState.Inactive;
  return {
    focusState,
    targetProps: {
      style: { position: 'relative' },
      'data-keeps-keyboard': '',
      'data-focus-state': focusState,
      onMouseDown(event) {
        if (closestTo(event.target, '[data-fieldwright=input-view]')) return;
        event.preventDefault();
        input?.focus();
      },
    },
    keys: (
      <span
        ref={holder}
        onFocus={() => setFocused(true)}
        onBlur={({ currentTarget, relatedTarget }) =>
          setFocused(currentTarget.contains(relatedTarget))
        }
      >
        <input
          ref={setInput}
          form=""
          aria-label={label}
          inputMode={inputView ? 'none' : inputMode}
          autoComplete="off"
          autoCapitalize="none"
          autoCorrect="off"
          spellCheck={false}
          style={UNSEEN}
        />
        {isFocused && !!inputView && (
          <InputViewPanel view={inputView} control={control} target={target} language={language} />
        )}
      </span>
    ),
  };
}

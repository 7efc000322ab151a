'use client';
import type { Mask, Refusal } from '@fieldwright/core';
import { useCallback, useContext, useState } from 'react';
import { attach } from '../editing/attach.ts';
import { pipelineOf } from '../editing/pipeline.ts';
import { useBinding, type BindingProps, type TextElementRef } from '../editing/use-binding.ts';
import { LocaleContext } from '../language/locale-context.ts';
import { describeConventions } from '../language/page-conventions.ts';
import type { TextElement } from '../support/element.ts';
import { stopAll } from '../support/listen.ts';
import { useLatest } from '../support/use-latest.ts';
import { bindMask } from './bind-mask.ts';
import { describeMaskRefusal } from './mask-texts.ts';

/** The options of `useMask`. */
export interface MaskOptions {
  /** Your own ref to the element. */
  ref?: TextElementRef | undefined;
}

/** What `useMask` returns. */
export interface MaskedInput {
  /** What the person sees. It is empty until the element has mounted. */
  readonly text: string;
  /** What the mask reads it as, valid or not. */
  readonly value: string;
  /** Says that the last edit was cut or refused, until the next. It is announced for you. */
  readonly notice: string | undefined;
  readonly inputProps: BindingProps &
    Pick<Mask, 'inputMode' | 'dir'> & { 'data-conventions'?: string | undefined };
}

interface MaskState {
  readonly text: string;
  /** What the text will be once a composition has ended. */
  readonly committedText: string;
  readonly refusal?: Refusal | undefined;
}

const EMPTY: MaskState = { text: '', committedText: '' };

/** Puts a mask on any input, whoever controls it. The mask can be written inline. */
export function useMask(mask: Mask, options?: MaskOptions): MaskedInput {
  const language = useContext(LocaleContext);
  const settings = useLatest({ mask, language });
  const [{ text, committedText, refusal }, setState] = useState(EMPTY);

  const bind = useCallback(
    (element: TextElement) => {
      // Those that the text is written under.
      let applied = settings.current;
      const pipeline = pipelineOf(element);
      const show = (refused?: Refusal) =>
        setState({
          text: element.value,
          committedText: pipeline.textIfCommitted(),
          refusal: refused,
        });
      const onText = (next: string, isTidied: boolean) => {
        if (isTidied) setState((state) => ({ ...state, text: next, committedText: next }));
        else show();
      };
      // Under another mask or locale, the same text could be another value.
      const onCommit = () => {
        const value = applied.mask.toValue(element.value, applied.language?.locale);
        applied = settings.current;
        const locale = applied.language?.locale;
        if (applied.mask.toValue(element.value, locale) !== value)
          pipeline.write(applied.mask.toText(value, locale));
      };
      if (element.value) show();
      return stopAll(
        bindMask(element, () => applied, show),
        attach(element, { onText, onCommit, onReset: () => show() }),
      );
    },
    [settings],
  );

  return {
    text,
    value: mask.toValue(committedText, language?.locale),
    notice: refusal && describeMaskRefusal(refusal, language),
    inputProps: {
      ...useBinding(bind, options?.ref),
      inputMode: mask.inputMode,
      dir: mask.dir,
      'data-conventions': describeConventions(mask, language?.locale),
    },
  };
}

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

/** Puts a mask on any input, whoever controls it. The mask can be written inline. */
export function useMask(mask: Mask, options?: MaskOptions): MaskedInput {
  const language = useContext(LocaleContext);
  const settings = useLatest({ mask, language });
  const [[text, meant, refusal], setState] = useState<
    [text: string, meant: string, refusal?: Refusal | undefined]
  >(['', '']);

  const bind = useCallback(
    (element: TextElement) => {
      let last = settings.current;
      const pipeline = pipelineOf(element);
      const show = (refused?: Refusal) =>
        setState([element.value, pipeline.textIfCommitted(), refused]);
      if (element.value) show();
      return stopAll(
        bindMask(element, () => last, show),
        attach(element, {
          onText: (next, isTidied) =>
            isTidied ? setState(([, , refused]) => [next, next, refused]) : show(),
          onReset: show,
          // Under another mask or locale, the same text could be another value.
          onCommit() {
            const value = last.mask.toValue(element.value, last.language?.locale);
            const { mask: next, language: { locale } = {} } = (last = settings.current);
            if (next.toValue(element.value, locale) !== value)
              pipeline.write(next.toText(value, locale));
          },
        }),
      );
    },
    [settings],
  );

  return {
    text,
    value: mask.toValue(meant, language?.locale),
    notice: refusal && describeMaskRefusal(refusal, language),
    inputProps: {
      ...useBinding(bind, options?.ref),
      inputMode: mask.inputMode,
      dir: mask.dir,
      'data-conventions': describeConventions(mask, language?.locale),
    },
  };
}

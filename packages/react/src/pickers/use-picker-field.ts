'use client';
import { checkChoice, translate, type Choices } from '@fieldwright/core/internal';
import type { AriaAttributes, Ref } from 'react';
import { choicesOf, type OfferOptions } from '../choices/offered-items.ts';
import { useOffer } from '../choices/use-offer.ts';
import { useFieldsets } from '../editing/use-fieldsets.ts';
import { labelIdOf } from '../frame/frame-model.ts';
import { useNeedsName } from '../frame/use-needs-name.ts';
import type { ValueControl } from '../frame/use-value-control.ts';
import { mergeProps } from '../support/merge-props.ts';
import { useCommitEffect } from '../support/use-commit-effect.ts';
import { lendCssEscape } from './css-escape.ts';
import type { SearchLook } from './picker-props.ts';
import type { Picker } from './picker.ts';

type Shared = Pick<Picker, 'frame' | 'options' | 'isSecret' | 'isLocked' | 'inputProps'>;

/** What a picker of one choice and a picker of tags share: the items on offer, and the props of the input. */
export function usePickerField(
  control: ValueControl,
  viewModel: SearchLook<unknown> & OfferOptions<unknown>,
  props: AriaAttributes & { readOnly?: boolean | undefined },
  ref: Ref<HTMLInputElement>,
): Shared & { readonly choices: Choices } {
  const { presentation = 'combobox', loadItems } = viewModel;
  checkChoice('presentation', presentation, ['combobox', 'dialog']);
  const { frame, isSecret, isRequired, anchorProps, controlProps, rest } = control;
  const { language } = frame;
  useOffer(control.engine, (spec) => ({
    ...choicesOf(spec, viewModel),
    ...(loadItems && { items: undefined }),
  }));
  useFieldsets(frame.element);
  useCommitEffect(lendCssEscape, []);

  const needsName = useNeedsName(frame, props);
  const own = {
    required: isRequired,
    placeholder: viewModel.placeholder ?? translate('searchPlaceholder', 'Search...', {}, language),
    'aria-label': needsName ? translate('searchLabel', 'Search', {}, language) : undefined,
    'aria-labelledby': frame.viewModel.label && !props['aria-label'] ? labelIdOf(frame) : undefined,
    'data-part': 'input',
  };
  return {
    frame,
    choices: choicesOf(control.spec, viewModel),
    options: viewModel,
    isSecret,
    isLocked: frame.isDisabled || !!props.readOnly,
    inputProps: mergeProps(own, controlProps, anchorProps, rest, { ref }),
  };
}

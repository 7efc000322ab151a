'use client';
import type { Choices } from '@fieldwright/core/internal';
import {
  useValueControl,
  type ValueControl,
  type ValueControlOptions,
  type ValueControlProps,
  type ValueViewModel,
} from '../frame/use-value-control.ts';
import { useLatest } from '../support/use-latest.ts';
import { choicesOf, itemsFor, type OfferOptions } from './offered-items.ts';
import { syncChoices } from './sync-choices.ts';
import { useOffer } from './use-offer.ts';

export interface NativeChoiceOptions<Item> extends Omit<ValueControlOptions, 'startSync'> {
  /** Gets the item of each id that the person or autofill has chosen. */
  readonly onChoose: (items: (Item | undefined)[]) => void;
}

/** Binds a choice that native selects, radio buttons or checkboxes make. */
export function useNativeChoices<Item, Props extends ValueControlProps>(
  viewModel: ValueViewModel & OfferOptions<Item>,
  props: Props,
  { type, declare, onChoose }: NativeChoiceOptions<Item>,
): ValueControl<Props> & { readonly choices: Choices<Item> } {
  const control = useValueControl(viewModel, props, {
    type,
    declare,
    startSync: (anchor, store) => syncChoices(anchor, store, (ids) => latest.current(ids)),
  });
  const choices = choicesOf(control.spec, viewModel);
  const latest = useLatest((ids: string[]) => onChoose(itemsFor(choices, ids)));
  useOffer(control.engine, (spec) => choicesOf(spec, viewModel));
  return { ...control, choices };
}

import {
  choice,
  type ChoiceOptions,
  type ItemId,
  type Snapshot,
  type Validated,
} from '@fieldwright/core';
import type { ChoiceInternals, StoreSpec } from '@fieldwright/core/internal';
import { strategyOf } from '../frame/view-model.ts';

/** The store of a `choice`, `choices` or a `checkGroup`, from a form, `createValidated` or `useValidated`. */
export interface ChoiceStore<Item = unknown> extends Pick<
  Validated<unknown>,
  '~engine' | 'getSnapshot' | 'touch' | 'reset' | 'validate'
> {
  /** Private to Fieldwright's packages. It carries the type of the items. */
  readonly '~field'?: ChoiceInternals<Item> | undefined;
}

/** The store of `choices`, whose value is an array. */
export interface ChoicesStore<Item = unknown, Id = ItemId> extends ChoiceStore<Item> {
  readonly getSnapshot: () => Snapshot<Id[], unknown>;
}

/** The `choice` of a component that has no `field`. */
export function declareChoice<Item, Value>(
  viewModel: ChoiceOptions<Item, ItemId, Value>,
  props: { value?: unknown; defaultValue?: unknown; required?: boolean | undefined },
): StoreSpec {
  // `choice` has an overload for each shape of value, and a view model may be any of them.
  const options = viewModel as ChoiceOptions;
  return choice({
    ...options,
    strategy: strategyOf(options, props.required),
    initialValue: props.value ?? props.defaultValue ?? options.initialValue,
  });
}

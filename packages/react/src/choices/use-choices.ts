'use client';
import {
  choice,
  type ChoiceOptions,
  type ItemOptions,
  type Strategy,
  type Validated,
} from '@fieldwright/core';
import { engineOf, isSame, readItems, type Choices } from '@fieldwright/core/internal';
import { useRef } from 'react';
import { chosenIds } from '../field/post-disabled.ts';
import type { Control, Sync } from '../frame/use-value-control.ts';
import { useCommitEffect } from '../support/use-commit-effect.ts';
import { syncChoices } from './sync-choices.ts';

/** The store of a `choice` or a `checkGroup`, from a form, `createValidated` or `useValidated`. */
export interface ChoiceStore<Item = unknown> extends Pick<
  Validated<unknown>,
  '~engine' | 'getSnapshot' | 'touch' | 'reset' | 'validate'
> {
  /** Private to Fieldwright's packages. It carries the type of the items. */
  readonly '~choices'?: Choices<Item> | undefined;
}

/** Like an `<input>`, a component is optional until it is told otherwise. */
export const strategyOf = (
  { strategy }: { strategy?: Strategy | undefined },
  isRequired: boolean | undefined,
): Strategy => strategy ?? (isRequired ? 'required' : 'optional');

/** The `choice` of a component that has no `field`. */
export const declareChoice =
  (viewModel: object, isRequired: boolean | undefined) =>
  (given: unknown): object => {
    const options = viewModel as ChoiceOptions;
    return choice({
      ...options,
      strategy: strategyOf(options, isRequired),
      initialValue: given ?? options.initialValue,
    });
  };

/** The items to show: the declaration's, unless the view model has its own, as a chained select's does. */
export function choicesOf(
  { spec }: Pick<Control, 'spec'>,
  viewModel: ItemOptions<unknown> & { selectFirst?: boolean | undefined },
): Choices {
  const declared = spec['~choices'];
  if (!declared)
    throw new TypeError('This component needs a field that is declared by choice or checkGroup.');
  const { items = declared.items, selectFirst = declared.selectFirst } = viewModel;
  const {
    getId = declared.idOf,
    getName = declared.nameOf,
    isDisabled = declared.isDisabled,
  } = viewModel;
  const nameOf = viewModel.getName ?? (viewModel.getId ? undefined : getName);
  return { ...declared, ...readItems({ getId, getName: nameOf, isDisabled }), items, selectFirst };
}

const listOf = ({ columns, items }: Choices, index: number) => columns?.[index] ?? items;

/** The item of each id, where there is one. */
export const itemsFor = (choices: Choices, ids: readonly string[]): unknown[] =>
  ids.map((id, index) => choices.find(listOf(choices, index) ?? [], id));

/** Binds native controls, and tells `onChoose` the ids that the person or autofill has chosen. */
export const nativeSync =
  (onChoose: (ids: string[]) => void): Sync =>
  (anchor, scope, store) => {
    const engine = engineOf(store);
    return syncChoices(anchor, scope, engine, {
      reset: store.reset,
      onChoose: () => onChoose(chosenIds(engine)),
    });
  };

/**
 * Clears a choice that was offered and no longer is. One that has yet to be offered stays, since its
 * items may be on their way.
 */
export function useOffer({ engine }: Control, choices: Choices): void {
  const last = useRef<{ input: unknown; ids: readonly string[]; wasOffered: boolean[] }>(undefined);
  useCommitEffect(() => {
    const posting = engine.spec['~posting']!;
    const isOffered = (id: string, index: number) => {
      const items = listOf(choices, index);
      return items && choices.find(items, id) !== undefined;
    };
    const earlier =
      last.current && isSame(last.current.input, engine.state.input) ? last.current : undefined;
    const before = earlier?.ids ?? chosenIds(engine);
    const kept = before.map((id, index) =>
      earlier?.wasOffered[index] && isOffered(id, index) === false ? '' : id,
    );
    const next = kept.map((id, index) => {
      const first =
        !id && choices.selectFirst
          ? listOf(choices, index)?.find((item) => !choices.isDisabled(item))
          : undefined;
      return first === undefined ? id : String(choices.idOf(first));
    });
    if (!isSame(next, before)) engine.enter(posting.read(next));
    const now = isSame(next, before) ? before : chosenIds(engine);
    last.current = {
      input: engine.state.input,
      ids: now,
      wasOffered: now.map((id, index) => isOffered(id, index) ?? !!earlier?.wasOffered[index]),
    };
  });
}

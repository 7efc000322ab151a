'use client';
import type { Field, FieldPreset, MaskSymbol } from '@fieldwright/core';
import { resolveLimit, toTraitProps } from '@fieldwright/core/internal';
import { useContext } from 'react';
import type { FieldStore } from '../frame/use-control-binding.ts';
import type { FieldViewModel } from '../frame/view-model.ts';
import { LocaleContext } from '../language/locale-context.ts';
import { useSlice } from '../support/use-slice.ts';

/** What a text control shows of its type. */
export interface FieldTypeLook extends Pick<Field, 'traits' | 'limit'> {
  readonly preset: {
    readonly name: string;
    readonly label: string | undefined;
    readonly placeholder: string | undefined;
  };
  readonly badge: FieldPreset['badge'];
  /** The mask's placeholder. */
  readonly format: string | undefined;
  readonly symbol: MaskSymbol | undefined;
}

type DeclaredType = Pick<Field, 'preset' | 'traits' | 'limit'>;

/** Not `f.text()`, so that the `Field` parts import no type. */
const UNTYPED: DeclaredType = {
  preset: { name: 'text' },
  traits: {},
  limit: /* @__PURE__ */ resolveLimit(undefined),
};

/** Settles a text control's type and limit: its store's, or else what its view model declares. */
export function useFieldType(
  { engine, ownSpec, spec }: FieldStore,
  viewModel: FieldViewModel,
  declared: DeclaredType = UNTYPED,
): FieldTypeLook {
  const locale = (useContext(LocaleContext) ?? engine.language)?.locale;

  const { hasBadge, ...look } = useSlice(engine.watch, () => {
    const { mask, limit, preset: storePreset, traits } = ownSpec ?? engine.spec;
    // A plain spec knows neither a type nor a limit, so the view model may supply them.
    const hasOwnType = storePreset && (storePreset.name !== 'text' || !viewModel.type);
    const preset = hasOwnType ? storePreset : declared.preset;
    // A mask of your own knows its format better than the type does.
    const hasOwnFormat = !!mask?.placeholder && mask !== preset.mask;
    return {
      preset: {
        name: preset.name,
        label: preset.label,
        placeholder: hasOwnFormat ? undefined : preset.placeholder,
      },
      hasBadge: !!preset.badge,
      format: mask?.placeholder?.(locale),
      symbol: mask?.symbol?.(locale),
      traits: { ...(hasOwnType ? traits : declared.traits), ...toTraitProps(viewModel) },
      limit: limit?.limit ? limit : declared.limit,
    };
  });
  // Not in the slice, where a function made anew on each render would count as a change.
  const badge = spec.preset?.badge ?? declared.preset.badge;
  return { ...look, badge: hasBadge ? badge : undefined };
}

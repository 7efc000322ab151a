'use client';
import {
  createValidated,
  field,
  type Field,
  type LocaleOptions,
  type MaskSymbol,
} from '@fieldwright/core';
import {
  engineOf,
  isPresenceRule,
  toList,
  toTraitProps,
  type StoreSpec,
} from '@fieldwright/core/internal';
import { useContext, useState } from 'react';
import type { AnyValidated } from '../field/bound-fields.ts';
import { toValueProp } from '../field/value-link.ts';
import type { FieldProps, FieldViewModel } from '../frame/view-model.ts';
import { LocaleContext, withMessages } from '../language/locale-context.ts';
import { useCommitEffect } from '../support/use-commit-effect.ts';
import { useSlice } from '../support/use-slice.ts';

export interface Declaration extends Pick<Field, 'traits' | 'limit'> {
  /** The language of the component's own texts: the app's, with the field's messages over it. */
  readonly language: LocaleOptions | undefined;
  readonly store: AnyValidated;
  /** The view model says that it is sensitive, whatever the `field` prop's spec does. */
  readonly isSecret: boolean;
  /** This render's spec, when the component owns the store. */
  readonly spec: StoreSpec | undefined;
  readonly preset: Pick<Field['preset'], 'name' | 'label' | 'placeholder'>;
  readonly badge: Field['preset']['badge'];
  /** The mask's placeholder. */
  readonly format: string | undefined;
  readonly symbol: MaskSymbol | undefined;
}

/** Settles a component's store, type and limit: the `field` prop's, or else the view model's. */
export function useDeclaration(
  viewModel: FieldViewModel,
  props: Pick<FieldProps, 'field' | 'value' | 'defaultValue'> & { required: boolean | undefined },
): Declaration {
  const isRequired = props.required || toList(viewModel.rules).some(isPresenceRule);
  const declared = field({
    ...viewModel,
    strategy: viewModel.strategy ?? (isRequired ? 'required' : 'optional'),
    initialValue: toValueProp(props.value ?? props.defaultValue) ?? viewModel.initialValue,
  });
  const appLanguage = useContext(LocaleContext);
  const [own] = useState(() => createValidated(declared, appLanguage));
  const engine = engineOf(props.field ?? own);
  // A type in the view model makes a field's draft secret too.
  useCommitEffect(() => {
    if (declared.sensitive) Object.assign(engine, { isSecret: true });
  });
  const provided = appLanguage ?? engine.language;

  const { hasBadge, ...resolved } = useSlice(engine.watch, () => {
    // A plain spec knows neither a type nor a limit, so the view model may supply them.
    const given = props.field ? engine.spec : declared;
    const typed =
      given.preset && (given.preset.name !== 'text' || !viewModel.type) ? given : declared;
    const { name, label, placeholder, badge } = typed.preset!;
    const { mask } = given;
    return {
      // A mask of your own knows its format better than the type does.
      preset: {
        name,
        label,
        placeholder: mask?.placeholder && mask !== typed.preset!.mask ? undefined : placeholder,
      } as Declaration['preset'],
      hasBadge: !!badge,
      format: mask?.placeholder?.(provided?.locale),
      symbol: mask?.symbol?.(provided?.locale),
      traits: { ...typed.traits, ...toTraitProps(viewModel) },
      limit: given.limit?.limit ? given.limit : declared.limit,
    };
  });
  const language = withMessages(
    withMessages(provided, props.field && engine.spec.messages),
    viewModel.messages,
  );
  return {
    ...resolved,
    // Not in the slice, where a function made anew on each render would count as a change.
    badge: hasBadge
      ? ((props.field && engine.spec.preset?.badge) ?? declared.preset.badge)
      : undefined,
    language,
    isSecret: !!declared.sensitive,
    store: props.field ?? own,
    spec: props.field ? undefined : declared,
  };
}

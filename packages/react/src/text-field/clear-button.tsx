'use client';
import { engineOf, translate } from '@fieldwright/core/internal';
import type { ReactElement } from 'react';
import { replaceText } from '../editing/replace-text.ts';
import type { FrameModel } from '../frame/frame-model.ts';
import { FieldButton } from '../support/field-button.tsx';
import { Icon } from '../support/icons.tsx';
import { useSlice } from '../support/use-slice.ts';

/** Like a search field's own, it is no tab stop: a keyboard clears by select all and delete. */
export function ClearButton({ model }: { model: FrameModel }): ReactElement | null {
  const { store, element, language } = model;
  const hasText = useSlice(engineOf(store).watch, () => !!store.getSnapshot().text);
  if (!hasText) return null;
  const clear = () => element.current && replaceText(element.current, '');
  return (
    <FieldButton
      data-part="clear"
      tabIndex={-1}
      aria-label={translate('clearButton', 'Clear', {}, language)}
      onClick={clear}
    >
      <Icon name="clear" />
    </FieldButton>
  );
}

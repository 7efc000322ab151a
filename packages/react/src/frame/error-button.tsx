'use client';
import { translate } from '@fieldwright/core/internal';
import type { ReactElement } from 'react';
import { toLength } from '../support/attributes.ts';
import { hasFocus } from '../support/element.ts';
import { FieldButton } from '../support/field-button.tsx';
import { moveFocus } from '../support/focus.ts';
import { Icon } from '../support/icons.tsx';
import { useCommitEffect } from '../support/use-commit-effect.ts';
import type { FrameModel } from './frame-model.ts';
import { usePopover } from './use-popover.ts';

/** An icon at a field's end that opens its error. */
export function ErrorButton({ model, error }: { model: FrameModel; error: string }): ReactElement {
  const {
    icon,
    tintColor: color,
    size,
    align = 'end',
    label,
    text = error,
  } = model.errorButton ?? {};
  const { element } = model;
  const { isOpen, buttonProps, popoverProps } = usePopover({ align, width: 'withinField' });

  // The button goes with the error, and must not take focus with it.
  useCommitEffect(() => {
    const button = popoverProps.ref.current!.previousElementSibling!;
    const control = element.current;
    return () => {
      if (hasFocus(button)) moveFocus(control);
    };
  }, [popoverProps.ref, element]);

  return (
    <>
      <FieldButton
        {...buttonProps}
        data-part="error-button"
        aria-label={label ?? translate('errorButton', 'Show the error', {}, model.language)}
        aria-describedby={model.errorProps.id}
        style={{ color, fontSize: toLength(size) }}
      >
        {icon ?? <Icon name="alert" size={size === undefined ? undefined : '1em'} />}
      </FieldButton>
      <div {...popoverProps} role="tooltip" data-part="error-popover">
        {isOpen && (typeof text === 'function' ? text(error) : text)}
      </div>
    </>
  );
}

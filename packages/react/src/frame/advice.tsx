import { translate } from '@fieldwright/core/internal';
import type { ReactElement } from 'react';
import { replaceText } from '../editing/replace-text.ts';
import { FieldButton } from '../support/field-button.tsx';
import { moveFocus } from '../support/focus.ts';
import { Icon } from '../support/icons.tsx';
import type { FrameModel } from './frame-model.ts';

/** Shows in the box while async rules have yet to answer. */
export function Spinner({ model }: { model: FrameModel }): ReactElement | null {
  if (!model.status.isPending) return null;
  return (
    <span
      data-part="spinner"
      // oxlint-disable-next-line jsx-a11y/prefer-tag-over-role -- an <img> can't take the text's colour
      role="img"
      aria-label={translate('pending', 'Checking', {}, model.language)}
    >
      <Icon name="arc" />
    </span>
  );
}

// Each button goes as it is pressed, so focus moves to the control.

/** Runs a check again that has failed to answer. */
export function RetryButton({ model }: { model: FrameModel }): ReactElement {
  const retry = () => {
    moveFocus(model.element.current);
    void model.store.validate();
  };
  return (
    <FieldButton data-part="retry" onClick={retry}>
      {translate('retryButton', 'Try again', {}, model.language)}
    </FieldButton>
  );
}

/** The warning, in a live region that is always mounted. One that offers a text is a button that takes it. */
export function Warning({ model }: { model: FrameModel }): ReactElement {
  const { element, warning, status } = model;
  const { suggestion } = status;
  const accept = () => {
    if (element.current && suggestion) replaceText(element.current, suggestion);
  };
  return (
    <div {...model.warningProps} data-part="warning">
      {warning && suggestion ? (
        <FieldButton data-part="suggestion" onClick={accept}>
          {warning}
        </FieldButton>
      ) : (
        warning
      )}
    </div>
  );
}

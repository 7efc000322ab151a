import { translate } from '@fieldwright/core/internal';
import type { ReactElement } from 'react';
import { replaceText } from '../editing/replace-text.ts';
import { FieldButton } from '../support/field-button.tsx';
import { moveFocus } from '../support/focus.ts';
import { Icon } from '../support/icons.tsx';
import { VISUALLY_HIDDEN } from '../support/visually-hidden.ts';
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

/** The error and the warning, each in a live region that is always mounted. */
export function Advice({ model }: { model: FrameModel }): ReactElement {
  const { element, store, error, warning, status, language } = model;
  const { suggestion } = status;
  // Each button goes as it is pressed, so focus moves to the control.
  const retry = () => {
    moveFocus(element.current);
    void store.validate();
  };
  const accept = () => {
    if (element.current && suggestion) replaceText(element.current, suggestion);
  };

  return (
    <>
      <div {...model.errorProps} data-part="error" style={model.errorButton && VISUALLY_HIDDEN}>
        {error}
      </div>
      {!!error && status.canRetry && (
        <FieldButton data-part="retry" onClick={retry}>
          {translate('retryButton', 'Try again', {}, language)}
        </FieldButton>
      )}
      <div {...model.warningProps} data-part="warning">
        {warning && suggestion ? (
          <FieldButton data-part="suggestion" onClick={accept}>
            {warning}
          </FieldButton>
        ) : (
          warning
        )}
      </div>
    </>
  );
}

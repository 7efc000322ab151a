import type { ReactElement, ReactNode } from 'react';
import { ErrorButton } from './error-button.tsx';
import { FieldBox } from './field-box.tsx';
import { FieldDescription } from './field-description.tsx';
import { FieldError } from './field-error.tsx';
import { FieldLabel } from './field-label.tsx';
import type { FrameModel } from './frame-model.ts';
import { FrameRoot } from './frame-root.tsx';

interface FieldFrameProps extends Pick<FrameModel, 'groupProps'> {
  kind: string;
  model: FrameModel;
  /** What the control has refused. It stands above the error. */
  notice?: ReactNode;
  children: ReactNode;
}

/** What surrounds every control that we ship: label, description, box and messages. */
export function FieldFrame({
  kind,
  model,
  groupProps,
  notice,
  children,
}: FieldFrameProps): ReactElement {
  const { label, description } = model.viewModel;
  return (
    <FrameRoot kind={kind} model={groupProps ? { ...model, groupProps } : model}>
      {!!label && <FieldLabel>{label}</FieldLabel>}
      {!!description && <FieldDescription>{description}</FieldDescription>}
      <FieldBox>
        {children}
        {model.errorButton && model.error && <ErrorButton model={model} error={model.error} />}
        {model.panel}
      </FieldBox>
      {notice}
      <FieldError />
    </FrameRoot>
  );
}

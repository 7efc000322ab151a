'use client';
import { engineOf, type Engine } from '@fieldwright/core/internal';
import {
  useRef,
  useState,
  type HTMLAttributes,
  type MouseEvent,
  type ReactElement,
  type ReactNode,
} from 'react';
import { Notice } from '../counter/counter.tsx';
import { flag, toLength } from '../support/attributes.ts';
import { mergeProps } from '../support/merge-props.ts';
import { useCommitEffect } from '../support/use-commit-effect.ts';
import { Advice } from './advice.tsx';
import { ErrorButton } from './error-button.tsx';
import { labelIdOf, type FrameModel } from './frame-model.ts';
import { isFilled } from './status.ts';

interface FieldFrameProps {
  kind: string;
  model: FrameModel;
  /** Makes the box a group of controls, which the label names. */
  groupProps?: HTMLAttributes<HTMLDivElement> | undefined;
  children: ReactNode;
}

const INTERACTIVE =
  'input,textarea,select,button,a,label,[tabindex],[contenteditable],[popover],dialog';

/** `data-filled` is written straight to the root, so that the first key costs no render either. */
function useFilledRoot(engine: Engine, isHidden = false) {
  const ref = useRef<HTMLDivElement>(null);
  const [startsFilled] = useState(() => !isHidden && isFilled(engine.preview(), engine.spec));
  useCommitEffect(() => {
    const mark = () =>
      void ref.current?.toggleAttribute(
        'data-filled',
        !isHidden && isFilled(engine.preview(), engine.spec),
      );
    mark();
    return engine.watch(mark);
  }, [engine, isHidden]);
  return { ref, 'data-filled': flag(startsFilled) };
}

/** What surrounds every control: label, description, box and messages. */
export function FieldFrame({ kind, model, groupProps, children }: FieldFrameProps): ReactElement {
  const { label, description, borderStyle = 'rounded', inset, placeholderColor } = model.viewModel;
  const labelId = labelIdOf(model);
  const variables = {
    '--fw-inset-x': toLength(inset?.x),
    '--fw-inset-y': toLength(inset?.y),
    '--fw-placeholder-color': placeholderColor,
  };

  // The whole box looks like the input, so a press on its padding or on an icon acts as one.
  const focusControl = (event: MouseEvent) => {
    const { currentTarget: box } = event;
    const target = event.target as Element;
    // A side view's popover bubbles here through its portal.
    if (!box.contains(target) || box.contains(target.closest(INTERACTIVE))) return;
    event.preventDefault();
    model.element.current?.focus();
  };

  // A press on the label would otherwise leave the field and enter it again.
  const keepFocus = (event: MouseEvent) => {
    if (model.focusState === 'active') event.preventDefault();
  };

  const boxProps = groupProps
    ? { 'aria-labelledby': label ? labelId : undefined, ...groupProps }
    : { role: 'presentation', onMouseDown: focusControl };

  return (
    <div
      {...useFilledRoot(engineOf(model.store), model.hidesFilled)}
      className={model.className}
      style={{ ...variables, ...model.style }}
      data-fieldwright={kind}
      data-part="root"
      data-type={model.type}
      data-border-style={borderStyle}
      data-focus-state={model.focusState}
      data-valid={flag(model.status.hasPassed && !model.error && !model.isDisabled)}
      data-warning={flag(model.warning)}
      data-pending={flag(model.status.isPending)}
      data-invalid={flag(model.error)}
      data-disabled={flag(model.isDisabled)}
    >
      {!!label && groupProps && (
        <div data-part="label" id={labelId}>
          {label}
        </div>
      )}
      {!!label && !groupProps && (
        // oxlint-disable-next-line jsx-a11y/no-noninteractive-element-interactions -- it adds no action
        <label data-part="label" id={labelId} htmlFor={model.controlId} onMouseDown={keepFocus}>
          {label}
        </label>
      )}
      {!!description && (
        <div data-part="description" id={model.descriptionId}>
          {description}
        </div>
      )}
      <div
        {...mergeProps(boxProps, { onBlur: model.onBoxBlur, onFocus: model.onBoxFocus })}
        data-part="box"
      >
        {children}
        {model.errorButton && model.error && <ErrorButton model={model} error={model.error} />}
        {model.panel}
      </div>
      {model.limitBinding && <Notice binding={model.limitBinding} ofMask={model.notice} />}
      <Advice model={model} />
    </div>
  );
}

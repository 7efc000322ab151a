'use client';
import { engineOf, type Engine } from '@fieldwright/core/internal';
import { useRef, useState, type ReactElement, type ReactNode, type Ref } from 'react';
import { flag, toLength } from '../support/attributes.ts';
import { useCommitEffect } from '../support/use-commit-effect.ts';
import { FrameContext } from './frame-context.ts';
import type { FrameModel } from './frame-model.ts';
import { drawPart, type PartProps } from './part.tsx';
import { isFilled } from './status.ts';

interface FrameRootProps extends PartProps {
  kind: string;
  model: FrameModel;
  rootRef?: Ref<HTMLDivElement>;
  children?: ReactNode;
}

const showsFilled = (engine: Engine, isHidden: boolean) =>
  !isHidden && isFilled(engine.preview(), engine.spec);

/** `data-filled` is written straight to the root, so that the first key costs no render either. */
function useFilledRoot(engine: Engine, isHidden = false) {
  const ref = useRef<HTMLDivElement>(null);
  const [startsFilled] = useState(() => showsFilled(engine, isHidden));
  useCommitEffect(() => {
    const mark = () => ref.current?.toggleAttribute('data-filled', showsFilled(engine, isHidden));
    mark();
    return engine.watch(mark);
  }, [engine, isHidden]);
  return { ref, 'data-filled': flag(startsFilled) };
}

/** The root of any field. It shows the state as data attributes, and gives the model to the parts inside. */
export function FrameRoot({ kind, model, rootRef, ...given }: FrameRootProps): ReactElement {
  const { borderStyle = 'rounded', inset, placeholderColor } = model.viewModel;
  const variables = {
    '--fw-inset-x': toLength(inset?.x),
    '--fw-inset-y': toLength(inset?.y),
    '--fw-placeholder-color': placeholderColor,
  };
  const own = {
    ...useFilledRoot(engineOf(model.store), model.hidesFilled),
    className: model.className,
    style: { ...variables, ...model.style },
    'data-fieldwright': kind,
    'data-part': 'root',
    'data-type': model.type,
    'data-border-style': borderStyle,
    'data-focus-state': model.focusState,
    'data-valid': flag(model.status.hasPassed && !model.error && !model.isDisabled),
    'data-warning': flag(model.warning),
    'data-pending': flag(model.status.isPending),
    'data-invalid': flag(model.error),
    'data-disabled': flag(model.isDisabled),
  };
  return (
    <FrameContext.Provider value={model}>
      {drawPart('div', model, { own, given, ref: rootRef })}
    </FrameContext.Provider>
  );
}

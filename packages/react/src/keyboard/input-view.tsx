'use client';
import type { LocaleOptions } from '@fieldwright/core';
import { translate } from '@fieldwright/core/internal';
import {
  createContext,
  useContext,
  useRef,
  type MouseEvent,
  type ReactElement,
  type ReactNode,
} from 'react';
import { LocaleContext } from '../language/locale-context.ts';
import { closestTo } from '../support/element.ts';
import type { Latest } from '../support/latest.ts';
import { useCommitEffect } from '../support/use-commit-effect.ts';
import { dock } from './dock.ts';
import { useEscapeToClose } from './use-escape-to-close.ts';

/** What a panel can do to the control that it types into. */
export interface KeyTarget {
  /** Types at the caret, through the mask, the limit and the history. */
  readonly insertText: (text: string) => void;
  /** Deletes the selection, or else the character before the caret. */
  readonly deleteBackward: () => void;
  /** Leaves the control, which closes the panel. */
  readonly dismiss: () => void;
}

/** A panel in place of the system's keyboard. */
export type InputView = ReactNode | ((target: KeyTarget) => ReactNode);

const TargetContext = /* @__PURE__ */ createContext<KeyTarget | undefined>(undefined);

/** In a component that is used as an `inputView`: the control that it types into. */
export function useKeyTarget(): KeyTarget {
  const target = useContext(TargetContext);
  if (!target) throw new TypeError('This must be inside an inputView.');
  return target;
}

/** A press on a panel leaves focus in its control, but for a field in the panel, which is no use without. */
export function keepFocusInControl(event: MouseEvent): void {
  if (!closestTo(event.target, 'input,select,textarea')) event.preventDefault();
}

/** A docked panel lies outside its dialog's box, and a dialog may take a click from there as one on its backdrop. */
export function keepClickInPanel(event: MouseEvent): void {
  if (event.currentTarget.hasAttribute('data-docked')) event.stopPropagation();
}

/** Ends the editing of a field, whether focus is in its control or in the panel beside that. */
export function dismissBeside(control: Element | null): void {
  control?.parentElement?.querySelector<HTMLElement>(':focus')?.blur();
}

interface InputViewPanelProps {
  view: InputView;
  /** The element that has focus while the panel shows. */
  control: Latest<HTMLElement | null>;
  target: KeyTarget;
  language: LocaleOptions | undefined;
}

export function InputViewPanel({
  view,
  control,
  target,
  language,
}: InputViewPanelProps): ReactElement | null {
  const ref = useRef<HTMLElement>(null);
  const isOpen = useEscapeToClose(control, ref);
  useCommitEffect(() => (isOpen ? dock(ref.current!, 'view') : undefined), [isOpen]);
  if (!isOpen) return null;
  return (
    // oxlint-disable-next-line jsx-a11y/no-noninteractive-element-interactions, jsx-a11y/click-events-have-key-events -- it adds no action
    <section
      ref={ref}
      aria-label={translate('inputView', 'Keyboard', {}, language)}
      data-fieldwright="input-view"
      data-part="root"
      onMouseDown={keepFocusInControl}
      onClick={keepClickInPanel}
    >
      <TargetContext.Provider value={target}>
        <LocaleContext.Provider value={language}>
          {typeof view === 'function' ? view(target) : view}
        </LocaleContext.Provider>
      </TargetContext.Provider>
    </section>
  );
}

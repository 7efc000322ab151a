'use client';
import { checkChoice, translate } from '@fieldwright/core/internal';
import {
  createContext,
  useContext,
  useEffect,
  useRef,
  useState,
  type HTMLAttributes,
  type ReactElement,
  type ReactNode,
} from 'react';
import { attach } from '../editing/attach.ts';
import { bindHistory } from '../editing/bind-history.ts';
import { LocaleContext } from '../language/locale-context.ts';
import type { TextElement } from '../support/element.ts';
import { Icon, type IconName } from '../support/icons.tsx';
import { useCommitEffect } from '../support/use-commit-effect.ts';
import { ACCESSORY_ACTIONS, type AccessoryAction } from './accessory-actions.ts';
import { dock } from './dock.ts';
import { keepFocusInControl } from './input-view.tsx';
import { watchFocusedControl } from './watch-focused-control.ts';

/** The props of `InputAccessory`. Any other goes to the toolbar. */
export interface InputAccessoryProps extends HTMLAttributes<HTMLDivElement> {
  /** A ref to a text control, or to an element around several, such as a form. */
  control: { readonly current: Element | null };
}

const ControlContext = /* @__PURE__ */ createContext<TextElement | undefined>(undefined);

function Toolbar(props: HTMLAttributes<HTMLDivElement>): ReactElement {
  const ref = useRef<HTMLDivElement>(null);
  const label = translate('toolbar', 'Editing', {}, useContext(LocaleContext));
  useCommitEffect(() => dock(ref.current!, 'accessory'), []);
  return (
    <div
      aria-label={label}
      {...props}
      ref={ref}
      role="toolbar"
      tabIndex={-1}
      data-fieldwright="accessory"
      data-part="root"
      data-keeps-keyboard=""
      onMouseDown={keepFocusInControl}
    />
  );
}

/**
 * A toolbar that sits on the keyboard while its control has focus, and never takes that focus.
 * With no keyboard on screen it stands where you put it, so put it under the control.
 */
export function InputAccessory({ control, ...props }: InputAccessoryProps): ReactElement | null {
  const [element, setElement] = useState<TextElement>();
  // Focus that moves within a shadow root or an iframe is not heard of outside it.
  const [root, setRoot] = useState<Node>();
  // oxlint-disable-next-line react/exhaustive-deps, react/set-state-in-effect -- a ref can change in any render
  useEffect(() => setRoot(control.current?.getRootNode()));
  useEffect(() => watchFocusedControl(control, root ?? document, setElement), [control, root]);
  useCommitEffect(() => element && bindHistory(element, {}), [element]);

  if (!element) return null;
  return (
    <ControlContext.Provider value={element}>
      <Toolbar {...props} />
    </ControlContext.Provider>
  );
}

/** The props of `AccessoryButton`. */
export interface AccessoryButtonProps {
  action: AccessoryAction;
  /** In place of its icon or its word. */
  children?: ReactNode;
}

const ICONS: Partial<Record<AccessoryAction, IconName>> = {
  previous: 'up',
  next: 'chevron',
  undo: 'undo',
  redo: 'redo',
};

// A disabled button swallows a press, and the control would lose focus to it.
const INERT = { pointerEvents: 'none' } as const;

/** A ready button for an `InputAccessory`, disabled when it can't act. It is no tab stop, since a keyboard has keys for each. */
export function AccessoryButton({ action, children }: AccessoryButtonProps): ReactElement {
  checkChoice('action', action ?? '', Object.keys(ACCESSORY_ACTIONS));
  const element = useContext(ControlContext);
  if (!element) throw new TypeError('<AccessoryButton> must be inside an <InputAccessory>.');
  const label = translate(
    `${action}Button`,
    ACCESSORY_ACTIONS[action].label,
    {},
    useContext(LocaleContext),
  );
  const [canAct, setCanAct] = useState(false);
  useEffect(() => {
    const onRead = () => setCanAct(ACCESSORY_ACTIONS[action].can(element));
    onRead();
    return attach(element, { onRead });
  }, [action, element]);

  const iconName = ICONS[action];
  const icon = iconName && <Icon name={iconName} />;
  return (
    <button
      type="button"
      tabIndex={-1}
      data-part="action"
      data-action={action}
      aria-label={icon && !children ? label : undefined}
      disabled={!canAct}
      style={canAct ? undefined : INERT}
      onClick={() => ACCESSORY_ACTIONS[action].act(element)}
    >
      {children ?? (icon || label)}
    </button>
  );
}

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
import { LocaleContext } from '../language/locale-context.ts';
import { Icon, type IconName } from '../support/icons.tsx';
import { mergeProps } from '../support/merge-props.ts';
import { useCommitEffect } from '../support/use-commit-effect.ts';
import { ACCESSORY_ACTIONS, type AccessoryAction } from './accessory-actions.ts';
import { dock } from './dock.ts';
import type { EditTarget } from './editors.ts';
import { keepClickInPanel, keepFocusInControl } from './input-view.tsx';
import { watchFocusedControl } from './watch-focused-control.ts';

/** The props of `InputAccessory`. Any other goes to the toolbar. */
export interface InputAccessoryProps extends HTMLAttributes<HTMLDivElement> {
  /** A ref to a text control, or to an element around several, such as a form. */
  control: { readonly current: Element | null };
}

const ControlContext = /* @__PURE__ */ createContext<EditTarget | undefined>(undefined);

function Toolbar(props: HTMLAttributes<HTMLDivElement>): ReactElement {
  const ref = useRef<HTMLDivElement>(null);
  const label = translate('toolbar', 'Editing', {}, useContext(LocaleContext));
  useCommitEffect(() => dock(ref.current!, 'accessory'), []);
  return (
    <div
      {...mergeProps({ 'aria-label': label }, props, { onClick: keepClickInPanel })}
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
  const [target, setTarget] = useState<EditTarget>();
  // Focus that moves within a shadow root or an iframe is not heard of outside it.
  const [root, setRoot] = useState<Node>();
  // oxlint-disable-next-line react/exhaustive-deps, react/set-state-in-effect -- a ref can change in any render
  useEffect(() => setRoot(control.current?.getRootNode()));
  useEffect(() => watchFocusedControl(control, root ?? document, setTarget), [control, root]);
  useCommitEffect(() => target?.keepHistory?.(), [target]);

  if (!target) return null;
  return (
    <ControlContext.Provider value={target}>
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
  const target = useContext(ControlContext);
  if (!target) throw new TypeError('<AccessoryButton> must be inside an <InputAccessory>.');
  const label = translate(
    `${action}Button`,
    ACCESSORY_ACTIONS[action].label,
    {},
    useContext(LocaleContext),
  );
  const [canAct, setCanAct] = useState(false);
  useEffect(() => {
    const update = () => setCanAct(ACCESSORY_ACTIONS[action].can(target));
    update();
    return target.subscribe(update);
  }, [action, target]);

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
      onClick={() => ACCESSORY_ACTIONS[action].act(target)}
    >
      {children ?? (icon || label)}
    </button>
  );
}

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
import { isWindowBlur, type TextElement } from '../support/element.ts';
import { Icon } from '../support/icons.tsx';
import { listen, stopAll } from '../support/listen.ts';
import { afterPress, trackPresses } from '../support/press.ts';
import { useCommitEffect } from '../support/use-commit-effect.ts';
import { actionsByName, type AccessoryAction } from './accessory-actions.ts';
import { dock } from './dock.ts';
import { keepFocusInControl } from './input-view.tsx';

/** The props of `InputAccessory`. Any other goes to the toolbar. */
export interface InputAccessoryProps extends HTMLAttributes<HTMLDivElement> {
  /** A ref to a text control, or to an element around several, such as a form. */
  control: { readonly current: Element | null };
}

const ControlContext = /* @__PURE__ */ createContext<TextElement | undefined>(undefined);

const TEXT_CONTROL =
  'textarea,input:is(:not([type]),[type=text],[type=password],[type=search],[type=tel],[type=url],[type=email],[type=number]):not([form=""])';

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
  useEffect(() => {
    const look = () => {
      const focused = (control.current?.getRootNode() as Document | undefined)?.activeElement;
      if (focused?.closest('[data-fieldwright=accessory],[data-fieldwright=input-view]')) return;
      setElement(
        focused?.matches(TEXT_CONTROL) && control.current!.contains(focused)
          ? (focused as TextElement)
          : undefined,
      );
    };
    look();
    // It takes up room, so it comes and goes only once a click has landed.
    const onMove = ({ target }: Event) => isWindowBlur(target as Element) || afterPress(look);
    const onLeave = (event: FocusEvent) => event.relatedTarget ?? onMove(event);
    return stopAll(
      trackPresses(root?.ownerDocument ?? (root as Document | undefined) ?? document, look),
      listen(root ?? document, { focusin: () => afterPress(look), focusout: onLeave }),
    );
  }, [control, root]);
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

const ICONS = { previous: 'up', next: 'chevron', undo: 'undo', redo: 'redo' } as const;

// A disabled button swallows a press, and the control would lose focus to it.
const INERT = { pointerEvents: 'none' } as const;

/** A ready button for an `InputAccessory`, disabled when it can't act. It is no tab stop, since a keyboard has keys for each. */
export function AccessoryButton({ action, children }: AccessoryButtonProps): ReactElement {
  const actions = actionsByName();
  checkChoice('action', action ?? '', Object.keys(actions));
  const element = useContext(ControlContext);
  if (!element) throw new TypeError('<AccessoryButton> must be inside an <InputAccessory>.');
  const label = translate(`${action}Button`, actions[action].label, {}, useContext(LocaleContext));
  const [canAct, setCanAct] = useState(false);
  useEffect(() => {
    const onRead = () => setCanAct(actionsByName()[action].can(element));
    onRead();
    return attach(element, { onRead });
  }, [action, element]);

  const icon = action in ICONS && <Icon name={ICONS[action as keyof typeof ICONS]} />;
  return (
    <button
      type="button"
      tabIndex={-1}
      data-part="action"
      data-action={action}
      aria-label={icon && !children ? label : undefined}
      disabled={!canAct}
      style={canAct ? undefined : INERT}
      onClick={() => actions[action].act(element)}
    >
      {children ?? (icon || label)}
    </button>
  );
}

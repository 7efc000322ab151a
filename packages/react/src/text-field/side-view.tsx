'use client';
import { checkChoice } from '@fieldwright/core/internal';
import { useState, type ReactElement, type ReactNode } from 'react';
import { toLength } from '../support/attributes.ts';
import { FieldButton } from '../support/field-button.tsx';

/** When something inside a field shows. Editing lasts from entering the input to leaving its box. */
export type ViewMode = 'never' | 'always' | 'whileEditing' | 'unlessEditing';

/** An icon or a text beside the input. Any of the three selection options makes it a toggle button. */
export interface SideViewOptions {
  icon?: ReactNode;
  text?: string | undefined;
  /** Any CSS colour. */
  tintColor?: string | undefined;
  /** Extra space on both sides, in pixels or as a CSS length. */
  padding?: number | string | undefined;
  /** `'always'` by default. */
  mode?: ViewMode | undefined;
  /** What screen readers call it. A toggle with no `text` needs one. */
  label?: string | undefined;
  /** Takes the place of `icon` while a toggle is selected. */
  selectedIcon?: ReactNode;
  isSelected?: boolean | undefined;
  defaultSelected?: boolean | undefined;
  onSelectedChange?: ((isSelected: boolean) => void) | undefined;
}

interface SideViewProps {
  part: 'leading' | 'trailing';
  view: SideViewOptions | ReactNode;
  isEditing: boolean;
  isDisabled: boolean;
}

export function isShownIn(option: string, mode: ViewMode, isEditing: boolean): boolean {
  checkChoice(option, mode, ['never', 'always', 'whileEditing', 'unlessEditing']);
  return mode === 'always' || mode === (isEditing ? 'whileEditing' : 'unlessEditing');
}

// Elements and portals are plain objects too, marked by `$$typeof`.
const isOptions = (view: SideViewProps['view']): view is SideViewOptions =>
  typeof view === 'object' &&
  !!view &&
  Object.getPrototypeOf(view) === Object.prototype &&
  !('$$typeof' in view);

export function SideView({
  part,
  view,
  isEditing,
  isDisabled,
}: SideViewProps): ReactElement | null {
  const [ownSelected, setOwnSelected] = useState(
    isOptions(view) && (view.defaultSelected ?? false),
  );
  if (!isOptions(view)) return view || view === 0 ? <span data-part={part}>{view}</span> : null;
  if (!isShownIn(`${part}View.mode`, view.mode ?? 'always', isEditing)) return null;

  const { text, label, onSelectedChange, isSelected = ownSelected } = view;
  const icon = (isSelected && view.selectedIcon) || view.icon;
  const style = { color: view.tintColor, paddingInline: toLength(view.padding) };
  const iconView = !!icon && (
    <span data-part="icon" aria-hidden="true">
      {icon}
    </span>
  );

  const isToggle = (view.isSelected ?? view.defaultSelected ?? onSelectedChange) !== undefined;
  if (!isToggle) {
    return (
      // A translated page has replaced its text node, so it is drawn anew and never patched.
      <span
        key={`${!!icon}${text}`}
        data-part={part}
        style={style}
        {...(label && { role: 'img', 'aria-label': label })}
      >
        {iconView}
        {text}
      </span>
    );
  }
  if (!label && !text) {
    throw new TypeError(`${part}View is a toggle with no name: give it a label or a text.`);
  }
  const toggle = () => {
    setOwnSelected(!isSelected);
    onSelectedChange?.(!isSelected);
  };
  return (
    <FieldButton
      data-part={part}
      style={style}
      aria-label={label}
      aria-pressed={isSelected}
      disabled={isDisabled}
      onClick={toggle}
    >
      {/* A button must keep focus, so there its text is the only child of an element. */}
      {iconView ? (
        <>
          {iconView}
          {!!text && <span>{text}</span>}
        </>
      ) : (
        text
      )}
    </FieldButton>
  );
}

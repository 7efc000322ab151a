import { checkChoice } from '@fieldwright/core/internal';
import type { CSSProperties, InputHTMLAttributes, ReactElement, ReactNode } from 'react';
import { toLength } from '../support/attributes.ts';

/** How a checkbox or a radio button looks in one state. */
export interface MarkState {
  /** Takes the place of the box or the circle. */
  icon?: ReactNode;
  /** Any CSS colour. */
  tintColor?: string | undefined;
  /** In pixels or as a CSS length. */
  size?: number | string | undefined;
}

/** The look of checkboxes and radio buttons. */
export interface MarkLook {
  /** Which side of the mark its label is on, in reading order. `'trailing'` by default. */
  labelSide?: 'leading' | 'trailing' | undefined;
  selected?: MarkState | undefined;
  unselected?: MarkState | undefined;
}

// The input lies over an icon of your own, so that it is still what is pressed and read out.
const OVER_ICON: CSSProperties = {
  position: 'absolute',
  inset: 0,
  width: '100%',
  height: '100%',
  margin: 0,
  opacity: 0,
};

interface MarkProps {
  look: MarkLook;
  isSelected: boolean;
  isSecret: boolean;
  inputProps: InputHTMLAttributes<HTMLInputElement>;
  labelPart: string;
  children: ReactNode;
}

/** A native checkbox or radio button, in its label. */
export function Mark({
  look,
  isSelected,
  isSecret,
  inputProps,
  labelPart,
  children,
}: MarkProps): ReactElement {
  const { labelSide = 'trailing' } = look;
  checkChoice('labelSide', labelSide, ['leading', 'trailing']);
  const { icon, tintColor: color, size } = (isSelected ? look.selected : look.unselected) ?? {};
  const style = {
    '--fw-mark-color': color,
    '--fw-mark-size': toLength(size),
    position: 'relative',
  } as CSSProperties;
  const text = <span data-part={labelPart}>{children}</span>;
  return (
    <label
      data-part="option"
      data-label-side={labelSide}
      data-selected={isSelected && !isSecret ? '' : undefined}
    >
      {labelSide === 'leading' && text}
      <span data-part="mark" style={style}>
        <input {...inputProps} data-part="input" style={icon ? OVER_ICON : undefined} />
        {!!icon && (
          <span data-part="icon" aria-hidden="true">
            {icon}
          </span>
        )}
      </span>
      {labelSide === 'trailing' && text}
    </label>
  );
}

import type { LocaleOptions } from '@fieldwright/core';
import type { CSSProperties, HTMLAttributes, ReactNode } from 'react';
import type { LimitBinding } from '../counter/use-counter.ts';
import type { AnyValidated } from '../field/bound-fields.ts';
import type { ErrorProps } from '../field/input-props.ts';
import type { TextElement } from '../support/element.ts';
import type { FocusState } from '../support/focus.ts';
import type { Latest } from '../support/latest.ts';
import type { Status } from './status.ts';
import type { ErrorButtonOptions, FieldLook, FieldViewModel } from './view-model.ts';

/** Where focus is in a field component. */
export interface FieldFocus {
  readonly focusState: FocusState;
  /** Lasts while focus is on a button in the box, or that button would vanish as Tab reached it. */
  readonly isEditing: boolean;
  readonly onBoxBlur: (event: { target: Element; relatedTarget: EventTarget | null }) => void;
  readonly onBoxFocus?: () => void;
}

/** A field's messages, and the ids that tie them to its control. */
export interface FieldMessages {
  readonly controlId: string;
  readonly error: string | undefined;
  readonly errorProps: ErrorProps;
  /** Set when errors show as a button. */
  readonly errorButton: ErrorButtonOptions | undefined;
  readonly warning: string | undefined;
  readonly warningProps: ErrorProps;
  /** What the mask refused. */
  readonly notice: string | undefined;
  readonly isDisabled: boolean;
}

/** What every field component gives its frame alike. */
export interface BaseFrameModel extends FieldMessages {
  readonly viewModel: FieldLook & Pick<FieldViewModel, 'counterColor'>;
  readonly className: string | undefined;
  readonly style: CSSProperties | undefined;
  readonly store: AnyValidated;
  /** The language of the component's own texts: the app's, with the field's messages over it. */
  readonly language: LocaleOptions | undefined;
  readonly element: Latest<TextElement | null>;
  readonly status: Status;
}

/** What a root can't know of parts that the app has put in it, until they have mounted. */
export interface Layout {
  readonly hasDescription: boolean;
  readonly hasCounter: boolean;
  /** An id that the app has given the input. */
  readonly inputId: string | undefined;
  readonly isInputDisabled: boolean;
  readonly isInputReadOnly: boolean;
}

export type ReportLayout = (news: Partial<Layout>) => void;

/** All that `FieldFrame`, and the parts inside it, draw from. */
export interface FrameModel extends BaseFrameModel, FieldFocus {
  /** Shown as `data-type`. */
  readonly type: string;
  /** Leaves out `data-filled`. */
  readonly hidesFilled?: boolean;
  readonly limitBinding?: LimitBinding;
  /** Its input view, while that shows. */
  readonly panel?: ReactNode;
  /** Makes the box a group of controls, which the label names. */
  readonly groupProps?: HTMLAttributes<HTMLDivElement> | undefined;
  /** By its root or a fieldset. Unlike `isDisabled` it doesn't follow the input, so an app can pass it on to that. */
  readonly isDisabledFromAbove?: boolean;
  /** Only a `Field.Root` has one. A component of ours knows its own parts. */
  readonly report?: ReportLayout;
}

export const descriptionIdOf = ({ errorProps }: Pick<FieldMessages, 'errorProps'>): string =>
  `${errorProps.id}description`;

export const labelIdOf = ({ errorProps }: FieldMessages): string => `${errorProps.id}label`;

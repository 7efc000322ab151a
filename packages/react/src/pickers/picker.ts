import type { Choices } from '@fieldwright/core/internal';
import type { InputHTMLAttributes, ReactNode } from 'react';
import type { FrameModel } from '../frame/frame-model.ts';
import type { Entered, NameEntry } from './name-entry.ts';
import type { SearchOptions } from './use-results.ts';

/** What a `SearchPicker` gives to either of its presentations. */
export interface Picker {
  readonly frame: FrameModel;
  readonly choices: Choices;
  readonly options: SearchOptions & {
    renderItem?: ((item: unknown) => ReactNode) | undefined;
    title?: ReactNode;
  };
  /** The chosen id and its name. Both are empty when there is none. */
  readonly id: string;
  readonly name: string;
  /** Text that the field shows in place of that name. */
  readonly entered: Entered | undefined;
  readonly entry: NameEntry;
  /** None of them may be in an attribute. */
  readonly isSecret: boolean;
  /** It is read-only, or disabled by itself or by its fieldset. */
  readonly isLocked: boolean;
  readonly inputProps: InputHTMLAttributes<HTMLInputElement>;
  /** Chooses an item, or none. */
  readonly choose: (item: unknown) => void;
}

'use client';
import { file, type FileOptions, type StoredFile } from '@fieldwright/core';
import { filesOf, isSame, storedOf, withDetails } from '@fieldwright/core/internal';
import { useRef, useState } from 'react';
import {
  useValueControl,
  type ValueControl,
  type ValueControlProps,
  type ValueViewModel,
} from '../frame/use-value-control.ts';
import { strategyOf } from '../frame/view-model.ts';
import { moveFocus } from '../support/focus.ts';
import { useLatest } from '../support/use-latest.ts';
import { useSlice } from '../support/use-slice.ts';
import { FileSync } from './sync-files.ts';

interface FileControl<Props> extends ValueControl<Props> {
  /** Stored ones first. */
  readonly files: readonly (File | StoredFile)[];
  /** Why files of the last choice, drop or paste were not taken. */
  readonly refusals: readonly string[];
  /** Focus goes to `next`, or else to the input. */
  readonly remove: (file: File | StoredFile, next: HTMLElement | null | undefined) => void;
}

/** Binds a file field to its native input. */
export function useFiles<Props extends ValueControlProps>(
  viewModel: ValueViewModel & FileOptions,
  props: Props,
): FileControl<Props> {
  const [refusals, setRefusals] = useState<readonly string[]>([]);
  const sync = useRef<FileSync>(undefined);
  const control: ValueControl<Props> = useValueControl(viewModel, props, {
    type: 'file',
    declare: () =>
      file({
        ...viewModel,
        strategy: strategyOf(viewModel, props.required),
        // The component's props have the type of this view model's value.
        initialValue: (props.value ?? props.defaultValue ?? viewModel.initialValue) as never,
      }),
    startSync(input, store) {
      sync.current = new FileSync(input as HTMLInputElement, store, {
        getLanguage: () => language.current,
        onRefusals: (next) => setRefusals((last) => (isSame(last, next) ? last : next)),
      });
      return sync.current;
    },
  });
  const { engine, frame } = control;
  const language = useLatest(frame.language);
  const files = useSlice(engine.watch, () => {
    const { input, initial } = engine.state;
    // A program may name a stored file by its id alone.
    return [...storedOf(withDetails(input, initial)), ...new Set(filesOf(input))];
  });
  return {
    ...control,
    files,
    refusals,
    remove(removed, next) {
      moveFocus(next ?? frame.element.current);
      sync.current?.remove(removed);
    },
  };
}

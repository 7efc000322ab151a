'use client';
import type { Engine } from '@fieldwright/core/internal';
import { useCallback, useRef } from 'react';
import { attach } from '../editing/attach.ts';
import { useBinding, type BindingProps } from '../editing/use-binding.ts';
import type { ControlBinding } from '../frame/use-control-binding.ts';
import type { FieldProps } from '../frame/view-model.ts';
import type { TextElement } from '../support/element.ts';
import { useCommitEffect } from '../support/use-commit-effect.ts';
import { useLatest } from '../support/use-latest.ts';
import { withNumberAsText } from './number-prop.ts';
import { toInput } from './text-value.ts';

type Props = Pick<FieldProps, 'value' | 'defaultValue'>;

/** Gives a text control's `defaultValue`, and its reset, the meaning that they have in React's own inputs. */
export function useDefaultValue(
  { engine, link }: Pick<ControlBinding, 'engine' | 'link'>,
  props: Props,
): BindingProps {
  const last = useRef<{ engine: Engine; initial: unknown }>(undefined);
  useCommitEffect(() => {
    const previous = last.current?.engine === engine ? last.current.initial : engine.initialValue;
    const initial = props.defaultValue === undefined ? undefined : toInput(props.defaultValue);
    last.current = { engine, initial };
    if (props.value !== undefined || initial === undefined || initial === previous) return;
    // A new default shows until the person has edited.
    const isEdited = !!engine.state.isEdited;
    if (!isEdited) link.write(initial);
    engine.update({ initial, isEdited });
  });

  const latest = useLatest(props);
  const bind = useCallback(
    (element: TextElement) =>
      attach(element, {
        // A reset does not take a controlled value from its parent.
        valueAfterReset() {
          const { value, defaultValue } = latest.current;
          return value === undefined ? withNumberAsText(defaultValue) : toInput(value);
        },
        onReset: () => link.forgetReports(),
      }),
    // It is attached anew for each store, so as to hear of a reset after that store has.
    // oxlint-disable-next-line react-hooks/exhaustive-deps
    [engine, link, latest],
  );
  return useBinding(bind);
}

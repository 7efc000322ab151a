'use client';
import { seal } from '@fieldwright/core/internal';
import { useCallback } from 'react';
import { attach } from '../editing/attach.ts';
import { useBinding, type BindingProps } from '../editing/use-binding.ts';
import type { ControlBinding } from '../frame/use-control-binding.ts';
import { useNewDefault } from '../frame/use-new-default.ts';
import type { FieldProps } from '../frame/view-model.ts';
import type { TextElement } from '../support/element.ts';
import { useLatest } from '../support/use-latest.ts';
import { fromProp } from './from-prop.ts';
import { toInput } from './text-value.ts';

type Props = Pick<FieldProps, 'value' | 'defaultValue'>;

/** Gives a text control's `defaultValue`, and its reset, the meaning that they have in React's own inputs. */
export function useDefaultValue(
  { engine, link }: Pick<ControlBinding, 'engine' | 'link'>,
  props: Props,
): BindingProps {
  const hasDefault = props.value === undefined && props.defaultValue !== undefined;
  const initial = hasDefault ? toInput(props.defaultValue, engine) : undefined;
  useNewDefault(
    { engine, link },
    seal(initial, engine.spec),
    seal(engine.initialValue, engine.spec),
  );

  const latest = useLatest(props);
  const bind = useCallback(
    (element: TextElement) =>
      attach(element, {
        // A reset does not take a controlled value from its parent.
        valueAfterReset() {
          const { value, defaultValue } = latest.current;
          return fromProp(value === undefined ? defaultValue : (value ?? ''), engine.spec);
        },
        onReset: () => link.forgetReports(),
      }),
    // It is attached anew for each store, so as to hear of a reset after that store has.
    // oxlint-disable-next-line react-hooks/exhaustive-deps
    [engine, link, latest],
  );
  return useBinding(bind);
}

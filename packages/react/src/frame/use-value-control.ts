'use client';
import {
  findChoices,
  isSame,
  postingOf,
  type Engine,
  type StoreSpec,
} from '@fieldwright/core/internal';
import { bindField } from '../field/bind-field.ts';
import type { StartSync } from '../field/control-sync.ts';
import type { InputProps } from '../field/input-props.ts';
import type { ValueKind } from '../field/value-link.ts';
import { useReturnToNext } from '../keyboard/use-return-to-next.ts';
import { boxOf } from '../support/element.ts';
import { useIsHydrating } from '../support/use-is-hydrating.ts';
import { useLatest } from '../support/use-latest.ts';
import type { FrameModel } from './frame-model.ts';
import { useBoxFocus } from './use-box-focus.ts';
import {
  nativePropsOf,
  useControlBinding,
  useFieldStore,
  type NativeProps,
  type SharedProps,
} from './use-control-binding.ts';
import type { DescribedControlProps } from './use-messages.ts';
import { useNewDefault } from './use-new-default.ts';
import type { FieldLook } from './view-model.ts';

export type ValueViewModel = FieldLook & Pick<StoreSpec, 'messages' | 'sensitive'>;

export interface ValueControlProps extends SharedProps {
  readonly required?: boolean | undefined;
}

export interface ValueControlOptions {
  /** Shown as `data-type`. */
  readonly type: string;
  /** Declares the field of a component that has no `field` prop. */
  readonly declare: () => StoreSpec;
  readonly startSync: StartSync;
}

export interface ValueControl<Props = unknown> {
  readonly frame: FrameModel;
  readonly engine: Engine;
  /** This render's. */
  readonly spec: StoreSpec;
  /** Its value must be in no attribute, and not in a server's HTML. */
  readonly isSecret: boolean;
  /** The chosen ids, now and at the start. A secret has none at the start, or before hydration. */
  readonly ids: readonly string[];
  readonly initialIds: readonly string[];
  readonly name: string | undefined;
  readonly isRequired: boolean;
  /** For the control that stands for the field in its form, and takes focus for its errors. */
  readonly anchorProps: Pick<InputProps, 'ref'>;
  readonly controlProps: DescribedControlProps;
  /** The props that are not the field's own. */
  readonly rest: Omit<NativeProps<Props>, 'name' | 'required'>;
}

/** A value that is no text: it is compared by content, and entered whole. */
const WHOLE_VALUE: ValueKind = {
  isTyped: false,
  writesToNewStore: false,
  isInitial: (_prop, engine) => engine.spec.initialValue === engine.initialValue,
  isEchoOf: (prop, { value }) => isSame(prop, value),
  write: (prop, cause, engine) => engine.enter(engine.readGiven(prop ?? ''), { cause }),
};

/** Binds a field whose value is not text: a checkbox, a choice or rich text. */
export function useValueControl<Props extends ValueControlProps>(
  viewModel: ValueViewModel,
  props: Props,
  { type, declare, startSync }: ValueControlOptions,
): ValueControl<Props> {
  const fieldStore = useFieldStore(props.field, props.field ? undefined : declare());
  const { spec } = fieldStore;
  const posting = postingOf(spec);
  const isSecret = !!(spec.sensitive || viewModel.sensitive);
  const latestSync = useLatest(startSync);
  const { engine, link, slice, frame, inputProps, controlProps } = useControlBinding(
    fieldStore,
    viewModel,
    props,
    {
      valueKind: WHOLE_VALUE,
      isSecret,
      select: ({ value }, current) => ({
        ids: postingOf(current).write(value),
        // It stands for the items of a store that another owns, at no cost for each item.
        version: props.field && findChoices(current)?.find,
      }),
      bind: (anchor, store) =>
        bindField(anchor, store, { scope: boxOf(anchor) ?? anchor, startSync: latestSync.current }),
    },
  );
  const initial = props.field || props.value !== undefined ? undefined : props.defaultValue;
  useNewDefault({ engine, link }, initial, initial);
  useReturnToNext(frame.element, viewModel.returnAction);
  const focus = useBoxFocus(frame.element, props.onFocusStateChange);
  const isWithheld = useIsHydrating(isSecret);

  // Whether one box is filled, or has passed, is all its value.
  const hidesFilled = isSecret && type === 'checkbox';
  const status = hidesFilled ? { ...frame.status, hasPassed: false } : frame.status;
  const { name, required, ...rest } = nativePropsOf(props);
  return {
    frame: { ...frame, ...focus, type, status, hidesFilled },
    engine,
    spec,
    isSecret,
    ids: isWithheld ? [] : slice.ids,
    initialIds: isSecret ? [] : posting.write(engine.initialValue),
    name: inputProps.name,
    isRequired: !!(props.required ?? inputProps.required),
    anchorProps: { ref: inputProps.ref },
    controlProps,
    rest,
  };
}

'use client';
import { createValidated, type Snapshot } from '@fieldwright/core';
import { engineOf, isSame, type Engine, type StoreSpec } from '@fieldwright/core/internal';
import { useContext, useRef, useState, useSyncExternalStore } from 'react';
import { bindField } from '../field/bind-field.ts';
import type { AnyValidated } from '../field/bound-fields.ts';
import { useField, type InputBinding } from '../field/use-field.ts';
import { MOST_AWAITED, PATIENCE_MS } from '../field/value-link.ts';
import { LocaleContext, withMessages } from '../language/locale-context.ts';
import { isWindowBlur, type TextElement } from '../support/element.ts';
import { FocusState } from '../support/focus.ts';
import { useCommitEffect } from '../support/use-commit-effect.ts';
import { useLatest } from '../support/use-latest.ts';
import type { FrameModel } from './field-frame.tsx';
import { statusOf } from './status.ts';
import { useFrame } from './use-frame.ts';
import { checkLook, type ControlProps, type FieldLook } from './view-model.ts';

export interface AnyControlProps extends ControlProps<unknown> {
  field?: AnyValidated | undefined;
  id?: string | undefined;
  name?: string | undefined;
  required?: boolean | undefined;
  disabled?: boolean | undefined;
}

export type Sync = (anchor: TextElement, scope: HTMLElement, store: AnyValidated) => () => void;

export interface Control {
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
  readonly anchorProps: Pick<InputBinding['inputProps'], 'ref'>;
  readonly controlProps: ReturnType<typeof useFrame>['controlProps'];
  /** The props that are not the field's own. */
  readonly rest: object;
}

/** Ties `value` and `onValueChange` to a store. What a parent writes is not reported back to it. */
function useValueLink(
  engine: Engine,
  props: ControlProps<unknown>,
  toInput: (value: unknown) => unknown,
) {
  const latest = useLatest(props);
  const reported = useRef({ value: engine.preview().value, isWriting: false });
  // What has been reported, and may yet come back late as `value`.
  const awaited = useRef<{ value: unknown; at: number }[]>([]);
  const given = useRef(engine.spec.initialValue === engine.initialValue ? props.value : undefined);

  useCommitEffect(() => {
    const report = () => {
      const snapshot: Snapshot<unknown> = engine.preview();
      if (isSame(snapshot.value, reported.current.value)) return;
      reported.current.value = snapshot.value;
      if (reported.current.isWriting) return;
      awaited.current = [
        ...awaited.current.slice(1 - MOST_AWAITED),
        { value: snapshot.value, at: Date.now() },
      ];
      latest.current.onValueChange?.(snapshot.value, snapshot);
    };
    report();
    return engine.watch(report);
  }, [engine, latest]);

  useCommitEffect(() => {
    if (isSame(props.value, given.current)) return;
    given.current = props.value;
    const echoed = awaited.current.findIndex(
      ({ value, at }) => Date.now() - at < PATIENCE_MS && isSame(value, props.value),
    );
    awaited.current = echoed < 0 ? [] : awaited.current.slice(echoed + 1);
    if (echoed >= 0 || props.value === undefined) return;
    reported.current.isWriting = true;
    engine.enter(toInput(props.value));
    reported.current.isWriting = false;
  });
}

const neverChanges = () => () => {};

/** True on a server, and while its HTML is hydrated. */
const useIsServerRender = (isWanted: boolean) =>
  useSyncExternalStore(
    neverChanges,
    () => false,
    () => isWanted,
  );

/** All that the fields whose value is not text share: store, value, focus, messages and ARIA. */
export function useControl(
  type: string,
  viewModel: FieldLook & Pick<StoreSpec, 'messages' | 'sensitive'>,
  props: AnyControlProps,
  declare: (initialValue: unknown) => object,
  sync: Sync,
): Control {
  const {
    field,
    value,
    defaultValue,
    onValueChange,
    onFocusStateChange,
    error: outerError,
    className,
    style,
    name: _name,
    required,
    ...rest
  } = props;
  checkLook(viewModel);
  const provided = useContext(LocaleContext);
  const declared = field ? undefined : (declare(value ?? defaultValue) as StoreSpec);
  const [own] = useState(() => createValidated((declared ?? {}) as object, provided));
  const store = field ?? own;
  const engine = engineOf(store);
  if (!(declared ?? engine.spec)['~posting'])
    throw new TypeError(
      'This component needs a field that is declared by checkbox, checkGroup, choice or richText.',
    );

  const element = useRef<TextElement>(null);
  const latestSync = useLatest(sync);
  const [{ status, ids }, binding] = useField(
    store,
    declared,
    {
      ref: element,
      name: props.name ?? (field as Partial<InputBinding> | undefined)?.inputProps?.name,
    },
    (snapshot, current) => ({
      status: statusOf(snapshot, current, engine.state.isLocked),
      ids: current['~posting']!.write(snapshot.value),
      // It stands for the items of a store that another owns, at no cost for each item.
      version: field && current['~choices']?.find,
    }),
    (anchor, bound) => {
      const scope = anchor.closest<HTMLElement>('[data-part=box]')!;
      return bindField(anchor, bound, {
        scope,
        sync: () => latestSync.current(anchor, scope, bound),
      });
    },
  );
  const spec = declared ?? engine.spec;
  const posting = spec['~posting']!;
  const isSecret = !!(spec.sensitive || viewModel.sensitive);
  const isWithheld = useIsServerRender(isSecret);
  // The view model makes a field's draft secret too.
  useCommitEffect(() => {
    if (isSecret) Object.assign(engine, { isSecret });
  });
  useValueLink(engine, { value, onValueChange }, (given) => given ?? posting.read([]));
  const { parts, controlProps } = useFrame(viewModel, {
    binding,
    status,
    element,
    outerError,
    native: rest,
  });

  const [focusState, setFocusState] = useState<FocusState>(FocusState.Inactive);
  const moveTo = (next: FocusState) => {
    if (next === focusState) return;
    setFocusState(next);
    onFocusStateChange?.(next);
  };
  const onBoxBlur: FrameModel['onBoxBlur'] = ({ target, relatedTarget }) => {
    const isInside = element.current
      ?.closest('[data-part=box]')
      ?.contains(relatedTarget as Node | null);
    if (!isInside && !isWindowBlur(target)) moveTo(FocusState.Inactive);
  };

  const language = withMessages(
    withMessages(provided ?? engine.language, spec.messages),
    viewModel.messages,
  );
  return {
    frame: {
      ...parts,
      viewModel,
      className,
      style,
      store,
      language,
      element,
      type,
      // Whether one box is filled, or has passed, is all its value.
      ...(isSecret &&
        type === 'checkbox' && { hidesFilled: true, status: { ...status, hasPassed: false } }),
      focusState,
      isEditing: focusState === FocusState.Active,
      onBoxBlur,
      onBoxFocus: () => moveTo(FocusState.Active),
    },
    engine,
    spec,
    isSecret,
    ids: isWithheld ? [] : ids,
    initialIds: isSecret ? [] : posting.write(engine.initialValue),
    name: binding.inputProps.name,
    isRequired: !!(required ?? binding.inputProps.required),
    anchorProps: { ref: binding.inputProps.ref },
    controlProps,
    rest,
  };
}

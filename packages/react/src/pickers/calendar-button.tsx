'use client';
import { engineOf, findDays, isText, toLocale, translate } from '@fieldwright/core/internal';
import { useEffect, useState, type FocusEvent, type ReactElement } from 'react';
import { pipelineOf } from '../editing/pipeline.ts';
import { useFieldsets } from '../editing/use-fieldsets.ts';
import type { FrameModel } from '../frame/frame-model.ts';
import { usePopover } from '../frame/use-popover.ts';
import { Icon } from '../support/icons.tsx';
import { mergeProps } from '../support/merge-props.ts';
import type { DayPicker } from './calendar.tsx';

const loadCalendar = () => import('./calendar.tsx');

// A failure shows only if the person goes on to open it.
const preload = () => void loadCalendar().catch(() => {});

/** Not `React.lazy`, whose failure on a bad connection would take the whole form down. */
function useDayPicker(isWanted: boolean) {
  const [loaded, setLoaded] = useState<{ DayPicker?: typeof DayPicker; hasFailed?: boolean }>({});
  useEffect(() => {
    if (isWanted) loadCalendar().then(setLoaded, () => setLoaded({ hasFailed: true }));
  }, [isWanted]);
  return loaded;
}

/** Opens a calendar for a date field. A pick is one edit of its text, which undo takes back. */
export function CalendarButton({
  model,
  isReadOnly,
}: {
  model: FrameModel;
  isReadOnly: boolean;
}): ReactElement {
  const { store, element, language } = model;
  const isLocked = model.isDisabled || isReadOnly;
  const { isOpen, close, buttonProps, popoverProps } = usePopover({ align: 'end', width: 'own' });
  const { DayPicker: Picker, hasFailed } = useDayPicker(isOpen);
  const label = translate('calendarButton', 'Choose a date', {}, language);

  useFieldsets(element);
  useEffect(() => {
    if (isLocked) close();
  }, [isLocked, close]);

  const closeIfLeft = ({ currentTarget, relatedTarget }: FocusEvent) => {
    const isInside =
      currentTarget.contains(relatedTarget) ||
      relatedTarget === currentTarget.previousElementSibling;
    if (relatedTarget && !isInside) close();
  };

  const drawPicker = () => {
    const { mask } = engineOf(store).spec;
    const days = findDays(mask);
    if (!mask || !days) throw new TypeError("DateField needs a field of the type 'date'.");
    if (!Picker) {
      const text = hasFailed
        ? translate('loadFailed', 'This could not be loaded', {}, language)
        : translate('loading', 'Loading...', {}, language);
      return <output data-part="status">{text}</output>;
    }
    const { value } = engineOf(store).check();
    const onPick = (day: string) => {
      close();
      pipelineOf(element.current!).write(mask.toText(days.toValue(day), language?.locale), {
        inputType: 'pick',
      });
      store.touch();
    };
    const locale = toLocale(days.locale ?? language?.locale);
    return (
      <Picker
        locale={locale}
        label={label}
        onPick={onPick}
        day={isText(value) ? days.toDay(value) : undefined}
        range={days.range()}
      />
    );
  };

  return (
    <>
      <button
        {...buttonProps}
        type="button"
        data-part="calendar-button"
        aria-label={label}
        aria-haspopup="dialog"
        disabled={isLocked}
        onPointerEnter={preload}
        onFocus={preload}
      >
        <Icon name="calendar" />
      </button>
      <div
        {...mergeProps(popoverProps, { onBlur: closeIfLeft })}
        // oxlint-disable-next-line jsx-a11y/prefer-tag-over-role -- it is a popover, not an open <dialog>
        role="dialog"
        aria-label={label}
        data-part="popover"
      >
        {isOpen && drawPicker()}
      </div>
    </>
  );
}

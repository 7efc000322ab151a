import { GregorianCalendar, parseDate } from '@internationalized/date';
import type { ReactElement, ReactNode } from 'react';
import {
  Calendar,
  CalendarCell,
  CalendarGrid,
  CalendarMonthPicker,
  CalendarYearPicker,
} from 'react-aria-components/Calendar';
import { I18nProvider, isRTL } from 'react-aria-components/I18nProvider';
import { Icon } from '../support/icons.tsx';
import { PickerButton } from './picker-button.tsx';

/** Days are `yyyy-MM-dd`. */
export interface DayPickerProps {
  locale: string;
  label: string;
  day: string | undefined;
  range: { min: string | undefined; max: string | undefined; today: string };
  onPick: (day: string) => void;
}

interface Choice {
  'aria-label': string;
  value: string | number;
  onChange: (key: number) => void;
  items: { id: number; formatted: ReactNode }[];
}

const drawChoice = ({ items, onChange, ...props }: Choice) => (
  // Its form is none, so that it is no field of the form around it.
  <select {...props} form="" onChange={(event) => onChange(Number(event.target.value))}>
    {items.map(({ id, formatted }) => (
      <option key={id} value={id}>
        {formatted}
      </option>
    ))}
  </select>
);

// The text beside it is Gregorian in every locale.
const createCalendar = () => new GregorianCalendar();

// Enough to reach a date of birth in one step.
const YEARS_OFFERED = 200;

export function DayPicker({ locale, label, day, range, onPick }: DayPickerProps): ReactElement {
  const toDate = (text: string | undefined) => (text ? parseDate(text) : null);
  return (
    <I18nProvider locale={locale}>
      <Calendar
        data-part="calendar"
        dir={isRTL(locale) ? 'rtl' : 'ltr'}
        aria-label={label}
        createCalendar={createCalendar}
        value={toDate(day)}
        defaultFocusedValue={toDate(day ?? range.today)}
        minValue={toDate(range.min)}
        maxValue={toDate(range.max)}
        onChange={(date) => onPick(date.toString())}
        // oxlint-disable-next-line jsx-a11y/no-autofocus -- it has just been opened, to choose a day
        autoFocus
      >
        <div data-part="calendar-header">
          <PickerButton slot="previous" data-part="previous">
            <Icon name="chevron" />
          </PickerButton>
          <CalendarMonthPicker format="long">{drawChoice}</CalendarMonthPicker>
          <CalendarYearPicker visibleYears={YEARS_OFFERED}>{drawChoice}</CalendarYearPicker>
          <PickerButton slot="next" data-part="next">
            <Icon name="chevron" />
          </PickerButton>
        </div>
        <CalendarGrid>{(date) => <CalendarCell date={date} data-part="day" />}</CalendarGrid>
      </Calendar>
    </I18nProvider>
  );
}

import type { DateAdapter } from './adapter.js';
import { isDayDisabled, type Bounds } from './bounds.js';
import { dayNumber, plusDays, plusMonths, toUtc, weekStart, type CivilDate } from './civil.js';
import { formatParts } from './format.js';
import { selectionFlags, type Selection, type SelectionFlags } from './selection.js';
import { firstWeekday, type WeekOptions } from './week.js';

export interface MonthOptions<T> extends Bounds<T>, WeekOptions {
  /** Whether days of the neighbouring months are shown. Default true. */
  showOutsideDays?: boolean;
  /** Always six weeks, so that the grid keeps its height. */
  fixedWeeks?: boolean;
  selection?: Selection<T>;
}

export interface CalendarDay<T> extends SelectionFlags {
  date: T;
  /** `2027-01-31`. */
  key: string;
  /** The day of the month, in the locale's digits. */
  text: string;
  /** The whole date, for a screen reader. */
  label: string;
  isToday: boolean;
  isOutside: boolean;
  /** An outside day that only holds its place, since `showOutsideDays` is off. */
  isHidden: boolean;
  isDisabled: boolean;
}

export interface CalendarMonth<T> {
  /** The month and year. */
  title: string;
  weekdays: { narrow: string; short: string; long: string }[];
  weeks: CalendarDay<T>[][];
}

/** The grid of the month that holds `date`. */
export function buildCalendarMonth<T>(
  adapter: DateAdapter<T>,
  date: T,
  options: MonthOptions<T> = {},
): CalendarMonth<T> {
  const { locale, showOutsideDays = true, fixedWeeks = false, selection } = options;
  const first = { ...adapter.toParts(date), day: 1 };
  const start = weekStart(first, firstWeekday(options));
  const weekCount = fixedWeeks ? 6 : Math.ceil((dayNumber(plusMonths(first, 1)) - dayNumber(start)) / 7);
  const weekOf = (week: number): CivilDate[] =>
    Array.from({ length: 7 }, (_, day) => plusDays(start, week * 7 + day));
  const digits = new Intl.NumberFormat(locale);
  const today = adapter.today();

  function describe(civil: CivilDate): CalendarDay<T> {
    const day = adapter.create(civil.year, civil.month, civil.day);
    const isOutside = civil.month !== first.month;
    return {
      date: day,
      key: toUtc(civil).toISOString().replace(/T.*/, ''),
      text: digits.format(civil.day),
      label: formatParts(civil, { dateStyle: 'full' }, locale),
      isToday: adapter.compare(day, today) === 0,
      isOutside,
      isHidden: isOutside && !showOutsideDays,
      isDisabled: isDayDisabled(adapter, day, options),
      ...selectionFlags(adapter, day, selection),
    };
  }

  return {
    title: formatParts(first, { month: 'long', year: 'numeric' }, locale),
    weekdays: weekOf(0).map((day) => ({
      narrow: formatParts(day, { weekday: 'narrow' }, locale),
      short: formatParts(day, { weekday: 'short' }, locale),
      long: formatParts(day, { weekday: 'long' }, locale),
    })),
    weeks: Array.from({ length: weekCount }, (_, week) => weekOf(week).map(describe)),
  };
}

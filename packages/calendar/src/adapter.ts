import { dayNumber, plusDays, plusMonths, weekStart, type CivilDate } from './civil.js';
import { formatParts } from './format.js';
import type { Time } from './time.js';

/** What a wall calendar and clock show. `month` is 1 to 12. */
export type DateParts = CivilDate & Required<Time>;

/** All that a date library has to supply. */
export interface DateBridge<T> {
  now(): T;
  toParts(date: T): DateParts;
  fromParts(parts: DateParts): T;
}

/** Date operations over any date type. None changes its arguments. */
export interface DateAdapter<T> {
  /** The start of the current day. */
  today(): T;
  /** The start of a day. `month` is 1 to 12. Throws a `RangeError` for a day that the month lacks. */
  create(year: number, month: number, day: number): T;
  toParts(date: T): DateParts;
  /** Days from `b` to `a`, whatever the times: zero means the same day. */
  compare(a: T, b: T): number;
  addDays(date: T, count: number): T;
  /** Stops at the end of a shorter month. */
  addMonths(date: T, count: number): T;
  addYears(date: T, count: number): T;
  /** `weekStartsOn` is 0 for Sunday to 6 for Saturday. */
  startOfWeek(date: T, weekStartsOn: number): T;
  startOfMonth(date: T): T;
  getTime(date: T): Required<Time>;
  setTime(date: T, time: Time): T;
  format(date: T, options: Intl.DateTimeFormatOptions, locale?: string): string;
}

export function createDateAdapter<T>(bridge: DateBridge<T>): DateAdapter<T> {
  function toParts(date: T): DateParts {
    const parts = bridge.toParts(date);
    if (Number.isNaN(parts.year)) throw new RangeError('The date is invalid.');
    return parts;
  }
  const startOf = (day: CivilDate): T => bridge.fromParts({ ...day, hour: 0, minute: 0, second: 0 });

  function shift(date: T, plus: typeof plusDays, count: number): T {
    const parts = toParts(date);
    return bridge.fromParts({ ...parts, ...plus(parts, count) });
  }

  return {
    toParts,
    today: () => startOf(toParts(bridge.now())),
    create(year, month, day) {
      const actual = plusDays({ year, month, day }, 0);
      if (actual.month !== month || actual.day !== day) {
        throw new RangeError(`There is no day ${day} in month ${month} of ${year}.`);
      }
      return startOf(actual);
    },
    compare: (a, b) => dayNumber(toParts(a)) - dayNumber(toParts(b)),
    addDays: (date, count) => shift(date, plusDays, count),
    addMonths: (date, count) => shift(date, plusMonths, count),
    addYears: (date, count) => shift(date, plusMonths, count * 12),
    startOfWeek: (date, weekStartsOn) => startOf(weekStart(toParts(date), weekStartsOn)),
    startOfMonth: (date) => startOf({ ...toParts(date), day: 1 }),
    getTime(date) {
      const { hour, minute, second } = toParts(date);
      return { hour, minute, second };
    },
    setTime: (date, { hour, minute, second = 0 }) =>
      bridge.fromParts({ ...toParts(date), hour, minute, second }),
    format: (date, options, locale) => formatParts(toParts(date), options, locale),
  };
}

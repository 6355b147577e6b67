import { createDateAdapter, type DateAdapter } from './adapter.js';

/** The part of dayjs that is used, so that this package need not depend on it. */
export interface DayjsLike {
  year(): number;
  month(): number;
  date(): number;
  hour(): number;
  minute(): number;
  second(): number;
}

/** Takes `dayjs` for local time, or `dayjs.utc`. */
export function dayjsAdapter<T extends DayjsLike>(dayjs: (text?: string) => T): DateAdapter<T> {
  const pad = (value: number, length = 2): string => String(value).padStart(length, '0');
  return createDateAdapter({
    now: () => dayjs(),
    toParts: (date) => ({
      year: date.year(),
      month: date.month() + 1,
      day: date.date(),
      hour: date.hour(),
      minute: date.minute(),
      second: date.second(),
    }),
    fromParts: ({ year, month, day, hour, minute, second }) =>
      dayjs(`${pad(year, 4)}-${pad(month)}-${pad(day)}T${pad(hour)}:${pad(minute)}:${pad(second)}`),
  });
}

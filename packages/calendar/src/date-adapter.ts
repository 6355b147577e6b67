import { createDateAdapter, type DateAdapter } from './adapter.js';

/** The built-in `Date`, in the local time zone. */
export const dateAdapter: DateAdapter<Date> = /* @__PURE__ */ createDateAdapter({
  now: () => new Date(),
  toParts: (date) => ({
    year: date.getFullYear(),
    month: date.getMonth() + 1,
    day: date.getDate(),
    hour: date.getHours(),
    minute: date.getMinutes(),
    second: date.getSeconds(),
  }),
  fromParts({ year, month, day, hour, minute, second }) {
    // The constructor would read the year 50 as 1950. Noon keeps the first step clear of clock changes.
    const date = new Date(2000, 0, 1, 12);
    date.setFullYear(year, month - 1, day);
    date.setHours(hour, minute, second);
    return date;
  },
});

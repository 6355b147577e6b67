/** A day on the wall calendar, in no time zone. `month` is 1 to 12. */
export interface CivilDate {
  year: number;
  month: number;
  day: number;
}

const MS_PER_DAY = 86_400_000;

/** Days are counted in UTC, where each has 24 hours, so daylight saving cannot skip or repeat one. */
export function toUtc({ year, month, day }: CivilDate): Date {
  const date = new Date(0);
  // Unlike `Date.UTC`, this does not read the year 50 as 1950.
  date.setUTCFullYear(year, month - 1, day);
  return date;
}

export function dayNumber(date: CivilDate): number {
  return toUtc(date).getTime() / MS_PER_DAY;
}

export function plusDays(date: CivilDate, count: number): CivilDate {
  const utc = toUtc({ ...date, day: date.day + count });
  return { year: utc.getUTCFullYear(), month: utc.getUTCMonth() + 1, day: utc.getUTCDate() };
}

export function plusMonths({ year, month, day }: CivilDate, count: number): CivilDate {
  const last = plusDays({ year, month: month + count + 1, day: 1 }, -1);
  return { ...last, day: Math.min(day, last.day) };
}

export function weekStart(date: CivilDate, weekStartsOn: number): CivilDate {
  return plusDays(date, -((toUtc(date).getUTCDay() - weekStartsOn + 7) % 7));
}

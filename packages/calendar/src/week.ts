export interface WeekOptions {
  /** A BCP 47 tag. Defaults to the system's. */
  locale?: string;
  /** 0 for Sunday to 6 for Saturday. Defaults to the locale's, or Monday where the runtime cannot say. */
  weekStartsOn?: number;
}

/** Engines offer one of these two, or neither. */
interface WeekAware {
  getWeekInfo?: () => { firstDay: number };
  weekInfo?: { firstDay: number };
}

export function firstWeekday({ locale, weekStartsOn }: WeekOptions): number {
  if (weekStartsOn !== undefined) return weekStartsOn;
  const region = new Intl.Locale(locale ?? new Intl.DateTimeFormat().resolvedOptions().locale) as WeekAware;
  return ((region.getWeekInfo?.() ?? region.weekInfo)?.firstDay ?? 1) % 7;
}

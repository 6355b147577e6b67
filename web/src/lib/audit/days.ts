import type { ActivityDay } from '@duckboard/client';

const MAX_BARS = 62;

export interface Bar {
  first: Date;
  last: Date;
  entries: number;
}

/** The local midnight that many days after the date's own. */
export function dayAfter(date: Date, days = 1): Date {
  return new Date(date.getFullYear(), date.getMonth(), date.getDate() + days);
}

/** A bar for every day from `first` to `last`, empty ones too. Over a long span each bar holds several days. */
export function barsOf(days: ActivityDay[], first: Date, last: Date): Bar[] {
  // Rounded, because a day on which the clocks change is not 24 hours long.
  const indexOf = (date: Date): number => Math.round((date.getTime() - first.getTime()) / 86_400_000);
  const span = indexOf(last) + 1;
  const width = Math.ceil(span / MAX_BARS);
  const bars = Array.from({ length: Math.ceil(span / width) }, (_, index) => ({
    first: dayAfter(first, index * width),
    last: dayAfter(first, Math.min((index + 1) * width, span) - 1),
    entries: 0,
  }));
  for (const { day, entries } of days) {
    // The server groups by today's offset from UTC, which can put an hour just outside the span.
    const index = Math.min(Math.max(indexOf(new Date(`${day}T00:00`)), 0), span - 1);
    const bar = bars[Math.floor(index / width)];
    if (bar) bar.entries += entries;
  }
  return bars;
}

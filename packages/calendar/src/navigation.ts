import type { DateAdapter } from './adapter.js';
import { clampDate, type Bounds } from './bounds.js';
import { firstWeekday, type WeekOptions } from './week.js';

/** How far to go. Negative counts go back. */
export interface Step {
  days?: number;
  months?: number;
  years?: number;
}

/** The date one step away, kept within the bounds. */
export function navigate<T>(
  adapter: DateAdapter<T>,
  date: T,
  { days = 0, months = 0, years = 0 }: Step,
  bounds: Bounds<T> = {},
): T {
  return clampDate(adapter, adapter.addDays(adapter.addMonths(date, years * 12 + months), days), bounds);
}

/** Whether the step reaches another month: for disabling the previous and next buttons. */
export function canNavigate<T>(adapter: DateAdapter<T>, date: T, step: Step, bounds?: Bounds<T>): boolean {
  const reached = navigate(adapter, date, step, bounds);
  return adapter.compare(adapter.startOfMonth(reached), adapter.startOfMonth(date)) !== 0;
}

/** Where a key moves the focus in an ARIA date grid, or undefined if it is not one of the grid's keys. */
export function dateForKey<T>(
  adapter: DateAdapter<T>,
  date: T,
  { key, shiftKey }: { key: string; shiftKey?: boolean },
  options: Bounds<T> & WeekOptions & { dir?: 'ltr' | 'rtl' } = {},
): T | undefined {
  const right = options.dir === 'rtl' ? -1 : 1;
  const page = shiftKey ? 12 : 1;
  const toWeekStart = adapter.compare(adapter.startOfWeek(date, firstWeekday(options)), date);
  const step = new Map<string, Step>([
    ['ArrowLeft', { days: -right }],
    ['ArrowRight', { days: right }],
    ['ArrowUp', { days: -7 }],
    ['ArrowDown', { days: 7 }],
    ['Home', { days: toWeekStart }],
    ['End', { days: toWeekStart + 6 }],
    ['PageUp', { months: -page }],
    ['PageDown', { months: page }],
  ]).get(key);
  return step && navigate(adapter, date, step, options);
}

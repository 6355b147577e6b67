import type { DateAdapter } from './adapter.js';

export interface Bounds<T> {
  /** The first day that can be chosen. */
  fromDate?: T;
  /** The last day that can be chosen. */
  toDate?: T;
  /** Other days that cannot be chosen. */
  disabled?: readonly T[] | ((date: T) => boolean);
}

export function clampDate<T>(adapter: DateAdapter<T>, date: T, { fromDate, toDate }: Bounds<T>): T {
  if (fromDate !== undefined && adapter.compare(date, fromDate) < 0) return fromDate;
  return toDate !== undefined && adapter.compare(date, toDate) > 0 ? toDate : date;
}

export function isDayDisabled<T>(adapter: DateAdapter<T>, date: T, bounds: Bounds<T>): boolean {
  const { disabled = [] } = bounds;
  if (clampDate(adapter, date, bounds) !== date) return true;
  return typeof disabled === 'function'
    ? disabled(date)
    : disabled.some((day) => adapter.compare(day, date) === 0);
}

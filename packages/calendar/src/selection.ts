import type { DateAdapter } from './adapter.js';
import { isDayDisabled, type Bounds } from './bounds.js';

/** Both ends are included. `to` is null until the second day is chosen. */
export interface DateRange<T> {
  from: T;
  to: T | null;
}

export interface SelectionValues<T> {
  single: T | null;
  range: DateRange<T> | null;
  multi: readonly T[];
}

export type SelectionMode = keyof SelectionValues<unknown>;

export type Selection<T, Mode extends SelectionMode = SelectionMode> = {
  [Each in Mode]: { mode: Each; value: SelectionValues<T>[Each] };
}[Mode];

/** The selection after choosing a day. A disabled day returns `selection` itself. */
export function selectDay<T, Mode extends SelectionMode>(
  adapter: DateAdapter<T>,
  selection: Selection<T, Mode> & { mode: Mode },
  day: T,
  bounds?: Bounds<T>,
): Selection<T, Mode>;
export function selectDay<T>(
  adapter: DateAdapter<T>,
  selection: Selection<T>,
  day: T,
  bounds: Bounds<T> = {},
): Selection<T> {
  if (isDayDisabled(adapter, day, bounds)) return selection;
  const { mode, value } = selection;
  if (mode === 'single') return { mode, value: day };
  if (mode === 'multi') {
    const others = value.filter((date) => adapter.compare(date, day) !== 0);
    return { mode, value: others.length < value.length ? others : [...value, day].sort(adapter.compare) };
  }
  if (!value || value.to !== null) return { mode, value: { from: day, to: null } };
  const isBackwards = adapter.compare(day, value.from) < 0;
  return { mode, value: isBackwards ? { from: day, to: value.from } : { from: value.from, to: day } };
}

export interface SelectionFlags {
  isSelected: boolean;
  isRangeStart: boolean;
  isRangeMiddle: boolean;
  isRangeEnd: boolean;
}

const UNSELECTED: SelectionFlags = {
  isSelected: false,
  isRangeStart: false,
  isRangeMiddle: false,
  isRangeEnd: false,
};

export function selectionFlags<T>(adapter: DateAdapter<T>, day: T, selection?: Selection<T>): SelectionFlags {
  if (!selection || selection.value === null) return UNSELECTED;
  if (selection.mode !== 'range') {
    const chosen = selection.mode === 'multi' ? selection.value : [selection.value];
    return { ...UNSELECTED, isSelected: chosen.some((date) => adapter.compare(date, day) === 0) };
  }
  const { from, to } = selection.value;
  const [sinceStart, untilEnd] = [adapter.compare(day, from), adapter.compare(to ?? from, day)];
  return {
    isSelected: sinceStart >= 0 && untilEnd >= 0,
    isRangeStart: sinceStart === 0,
    isRangeMiddle: sinceStart > 0 && untilEnd > 0,
    isRangeEnd: to !== null && untilEnd === 0,
  };
}

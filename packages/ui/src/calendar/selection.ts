import type { DateRange as RangeOf, Selection, SelectionMode } from '@duckboard/calendar';

/** Both ends are included, and each is the start of its day. `to` is null until the second day is chosen. */
export type DateRange = RangeOf<Date>;

/** Pairs a mode with its value, which the props keep apart so that the value can be bound. */
export function toSelection(mode: SelectionMode, value: unknown): Selection<Date> {
  return { mode, value: value ?? (mode === 'multi' ? [] : null) } as Selection<Date>;
}

export function firstChosenDay({ mode, value }: Selection<Date>): Date | undefined {
  if (mode === 'range') return value?.from;
  return mode === 'multi' ? value[0] : (value ?? undefined);
}

export { createDateAdapter, type DateAdapter, type DateBridge, type DateParts } from './adapter.js';
export { dateAdapter } from './date-adapter.js';
export { dayjsAdapter, type DayjsLike } from './dayjs-adapter.js';
export { isDayDisabled, type Bounds } from './bounds.js';
export { buildCalendarMonth, type CalendarDay, type CalendarMonth, type MonthOptions } from './month.js';
export { canNavigate, dateForKey, navigate, type Step } from './navigation.js';
export {
  selectDay,
  type DateRange,
  type Selection,
  type SelectionMode,
  type SelectionValues,
} from './selection.js';
export { clampTime, setTimeField, stepTime, type Time, type TimeField, type TimeOptions } from './time.js';
export type { WeekOptions } from './week.js';

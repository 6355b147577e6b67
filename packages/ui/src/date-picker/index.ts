export { default as DatePicker } from './date-picker.svelte';
export { default as DateRangePicker } from './date-range-picker.svelte';
export type { DateRange } from '../calendar/index.js';

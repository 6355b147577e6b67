export { default as Calendar } from './calendar.svelte';
export type { DateRange } from './selection.js';

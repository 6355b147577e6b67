export { default as TimePicker } from './time-picker.svelte';
export type { Time } from '@duckboard/calendar';

export { default as Checkbox } from './checkbox.svelte';
export { default as Field } from './field.svelte';
export { default as Input } from './input.svelte';
export { default as Select } from './select.svelte';
export { default as Switch } from './switch.svelte';
export { default as Textarea } from './textarea.svelte';
export { controlClass, useField } from './control.js';

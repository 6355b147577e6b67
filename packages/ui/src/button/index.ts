export { default as Button } from './button.svelte';
export { buttonVariants } from './variants.js';

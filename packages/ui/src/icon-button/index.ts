export { default as IconButton } from './icon-button.svelte';

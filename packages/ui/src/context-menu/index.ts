export { default as ContextMenu } from './context-menu.svelte';
export type { Menu, MenuButton, MenuEntry } from './menu.js';
export { useContextMenu } from './use-context-menu.svelte.js';

export { default as PaneDock } from './pane-dock.svelte';
export type { Corner, DockApi, PaneDockOptions } from './options.js';
export type { Panel } from './panel-tree.js';

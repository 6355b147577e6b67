import type { PanelKinds } from '$lib/workbench/tabs.svelte';

/** The tabs about people, access and accounts. */
export const adminPanels = {} satisfies PanelKinds;

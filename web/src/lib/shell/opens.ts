import type { Command } from '$lib/workbench/command';
import type { WorkspacePanel } from '$lib/workbench/tabs.svelte';
import { panels } from './panels';

type WorkspacePanelKind = {
  [Kind in keyof typeof panels]: (typeof panels)[Kind] extends WorkspacePanel ? Kind : never;
}[keyof typeof panels];

/** The command that opens a panel, under the panel's own title and icon. */
export function opens(kind: WorkspacePanelKind, menu: Command['menu'], shortcut?: string): Command {
  const { title, icon, when }: WorkspacePanel = panels[kind];
  return { label: title, icon, menu, shortcut, visible: when, run: ({ workbench }) => workbench.open(kind) };
}

import {
  homePanel,
  panelsOf,
  panelWithTab,
  unusedId,
  type LayoutConfig,
  type LayoutNodeConfig,
  type Side,
} from './layout.js';
import { insertBeside, keepTabs, prune, replaceNode } from './tree.js';

/** Where a tab goes: among a panel's other tabs at `index`, or into a new panel on one `side` of it. */
export interface Target {
  panelId: string;
  index?: number;
  side?: Side;
  /** The new panel's percentage of the space that is split. */
  share?: number;
  newPanelId?: string;
}

export function activateTab(layout: LayoutConfig, tabId: string): LayoutConfig {
  const panel = panelWithTab(layout.root, tabId);
  if (!panel) return layout;
  return {
    ...layout,
    root: replaceNode(layout.root, panel.id, { ...panel, activeTab: tabId }),
    activeTabId: tabId,
    // An active tab has to be in view: it takes over a maximized panel, or ends the maximizing.
    maximizedTabId: panel.tabs.includes(layout.maximizedTabId ?? '') ? tabId : null,
  };
}

export function maximizeTab(layout: LayoutConfig, tabId: string | null): LayoutConfig {
  if (tabId === null) return { ...layout, maximizedTabId: null };
  return panelWithTab(layout.root, tabId) ? { ...activateTab(layout, tabId), maximizedTabId: tabId } : layout;
}

export function closeTab(layout: LayoutConfig, tabId: string): LayoutConfig {
  if (!panelWithTab(layout.root, tabId)) return layout;
  const closedTabIds = [...(layout.closedTabIds ?? []), tabId];
  return withRoot(
    { ...layout, closedTabIds },
    keepTabs(layout.root, (id) => id !== tabId),
  );
}

export function reopenTab(layout: LayoutConfig, tabId: string): LayoutConfig {
  return { ...layout, closedTabIds: layout.closedTabIds?.filter((id) => id !== tabId) };
}

/** Returns `layout` itself when the move makes no sense. */
export function moveTab(layout: LayoutConfig, tabId: string, target: Target): LayoutConfig {
  const source = panelWithTab(layout.root, tabId);
  if (!source || !panelsOf(layout.root).some(({ id }) => id === target.panelId)) return layout;
  const splitsFromItself = target.side && source.id === target.panelId && source.tabs.length === 1;
  if (splitsFromItself && !source.keepEmpty) return layout;

  const root = insertTab(
    keepTabs(layout.root, (id) => id !== tabId),
    tabId,
    target,
  );
  return activateTab({ ...layout, root: prune(root) }, tabId);
}

export function insertTab(root: LayoutNodeConfig, tabId: string, target: Target): LayoutNodeConfig {
  const panel = panelsOf(root).find(({ id }) => id === target.panelId) ?? homePanel(root);
  if (target.side) {
    const id = target.newPanelId ?? unusedId(root, 'panel');
    return insertBeside(
      root,
      panel,
      { id, type: 'panel', tabs: [tabId], activeTab: tabId },
      target.side,
      target.share,
    );
  }
  const tabs = panel.tabs.toSpliced(target.index ?? panel.tabs.length, 0, tabId);
  return replaceNode(root, panel.id, { ...panel, tabs, activeTab: panel.activeTab ?? tabId });
}

/** Adopts a tree that tabs may have left, and repairs whatever pointed at them. */
export function withRoot(layout: LayoutConfig, tree: LayoutNodeConfig): LayoutConfig {
  const root = prune(tree);
  const formerPanelId = panelWithTab(layout.root, layout.activeTabId)?.id;
  const activePanel =
    panelWithTab(root, layout.activeTabId) ??
    panelsOf(root).find(({ id }) => id === formerPanelId) ??
    homePanel(root);
  return {
    root,
    activeTabId: activePanel.activeTab,
    maximizedTabId: panelWithTab(root, layout.maximizedTabId) ? layout.maximizedTabId : null,
    closedTabIds: layout.closedTabIds ?? [],
  };
}

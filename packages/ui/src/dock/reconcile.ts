import {
  homePanel,
  nodesOf,
  panelsOf,
  panelWithTab,
  tabIds,
  type LayoutConfig,
  type LayoutNodeConfig,
  type Side,
} from './layout.js';
import { insertTab, withRoot, type Target } from './operations.js';
import { keepTabs } from './tree.js';

/** Where a tab opens when the layout has no place for it yet. */
export interface Placement {
  /** Joins this panel if it exists. Otherwise this names the panel that `side` creates. */
  panel?: string;
  /** Opens next to this tab, or with `side`, next to its panel. */
  beside?: string;
  /** Opens in a new panel on this side. */
  side?: Side;
  /** The new panel's percentage of the space that is split. Default 50. */
  size?: number;
}

/** Makes the layout hold exactly the given tabs, less those that the user closed. */
export function reconcile(
  layout: LayoutConfig,
  items: readonly { id: string; placement?: Placement }[],
): LayoutConfig {
  const known = new Set(items.map(({ id }) => id));
  const closed = new Set(layout.closedTabIds?.filter((id) => known.has(id)));
  const placed = new Set(tabIds(layout));

  let root = keepTabs(layout.root, (id) => known.has(id) && !closed.has(id));
  for (const { id, placement } of items) {
    if (!placed.has(id) && !closed.has(id)) root = insertTab(root, id, targetFor(root, placement));
  }
  return withRoot({ ...layout, closedTabIds: [...closed] }, root);
}

function targetFor(root: LayoutNodeConfig, { panel, beside, side, size }: Placement = {}): Target {
  if (panel && panelsOf(root).some(({ id }) => id === panel)) return { panelId: panel };

  const anchor = panelWithTab(root, beside) ?? homePanel(root);
  if (side) {
    const isNameFree = nodesOf(root).every(({ id }) => id !== panel);
    return { panelId: anchor.id, side, share: size, newPanelId: isNameFree ? panel : undefined };
  }
  const neighbour = anchor.tabs.indexOf(beside ?? '');
  return { panelId: anchor.id, index: neighbour < 0 ? undefined : neighbour + 1 };
}

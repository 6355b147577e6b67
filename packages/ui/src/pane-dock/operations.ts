import { measure } from '../dock/geometry.js';
import { nodesOf, unusedId, type LayoutNodeConfig, type Side } from '../dock/layout.js';
import { moveTab } from '../dock/operations.js';
import { insertBeside, keepTabs, prune } from '../dock/tree.js';

/** Adds an empty pane that takes `share` percent of the anchor. */
export function splitPane(
  root: LayoutNodeConfig,
  anchor: LayoutNodeConfig,
  side: Side,
  share: number,
): LayoutNodeConfig {
  if (!Number.isFinite(share)) throw new RangeError('The size of a new pane must be a percentage.');
  const id = unusedId(root, 'pane');
  return insertBeside(root, anchor, { id, type: 'panel', tabs: [id], activeTab: id }, side, share);
}

export function movePane(
  root: LayoutNodeConfig,
  paneId: string,
  targetId: string,
  side: Side,
): LayoutNodeConfig {
  return moveTab({ root }, paneId, { panelId: targetId, side }).root;
}

export function closePanes(root: LayoutNodeConfig, closing: LayoutNodeConfig[]): LayoutNodeConfig {
  const ids = new Set(closing.flatMap(nodesOf).map(({ id }) => id));
  return prune(keepTabs(root, (id) => !ids.has(id)));
}

/** The panes that a resize has pushed below the minimum, which is in percent of the dock. */
export function squeezedPanes(
  before: LayoutNodeConfig,
  after: LayoutNodeConfig,
  minimum: { width: number; height: number },
): LayoutNodeConfig[] {
  const formerly = new Map(measure(before).frames.map(({ panel, box }) => [panel.id, box]));
  return measure(after)
    .frames.filter(({ panel, box }) =>
      (['width', 'height'] as const).some(
        (extent) => box[extent] < Math.min(minimum[extent], (formerly.get(panel.id)?.[extent] ?? 0) - 1e-6),
      ),
    )
    .map(({ panel }) => panel);
}

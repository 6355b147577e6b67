import { nodesOf, type LayoutNodeConfig } from '../dock/layout.js';
import { toPercentages } from '../dock/parse.js';

export interface Panel {
  /** `w` puts the children side by side, and `h` stacks them. */
  dir: 'w' | 'h';
  /** Its size relative to its siblings. */
  s: number;
  /** A panel without children is a pane. */
  children?: Panel[];
  /** The key in `components` of what a pane shows. */
  component?: string;
  /** Filled in by the dock, so that a pane keeps its content as it moves. */
  id?: string;
}

/** A `Panel` tree in the terms of the tab dock's model, where a pane is a panel with one tab: its own id. */
export interface PanelModel {
  root: LayoutNodeConfig;
  panels: Map<string, Panel>;
}

export function readPanels(layout: Panel): PanelModel {
  const panels = new Map<string, Panel>();
  const claimed = new Set(flatten(layout).map(({ id }) => id));

  function idOf(panel: Panel): string {
    if (panel.id && !panels.has(panel.id)) return panel.id;
    let number = panels.size;
    while (claimed.has(`pane-${number}`) || panels.has(`pane-${number}`)) number++;
    return `pane-${number}`;
  }

  function read(panel: Panel): LayoutNodeConfig {
    const { children = [], dir } = panel;
    if (children.length === 1 && children[0]) return read(children[0]);
    const id = idOf(panel);
    panels.set(id, panel);
    if (children.length === 0) return { id, type: 'panel', tabs: [id], activeTab: id };
    const sizes = toPercentages(
      children.map(({ s }) => s),
      children.length,
    );
    return {
      id,
      type: 'split',
      direction: dir === 'h' ? 'column' : 'row',
      sizes,
      children: children.map(read),
    };
  }

  return { root: read(layout), panels };
}

/** Rearranges `layout` in place. Every panel but the root stays the same object, so callers can hold on to one. */
export function writePanels(layout: Panel, root: LayoutNodeConfig): void {
  const { panels } = readPanels(layout);

  function write(node: LayoutNodeConfig, s: number): Panel {
    const id = node.type === 'panel' ? (node.tabs[0] ?? node.id) : node.id;
    const isVacant = node.type === 'panel' && node.tabs.length === 0;
    const known = isVacant ? undefined : panels.get(id);
    const panel: Panel = known === layout ? { ...layout } : (known ?? { dir: 'w', s });
    if (node.type === 'split') {
      panel.dir = node.direction === 'row' ? 'w' : 'h';
      panel.children = node.children.map((child, index) => write(child, node.sizes[index] ?? 0));
    }
    return Object.assign(panel, { id, s });
  }

  const next = write(root, 100);
  for (const key of Object.keys(layout)) if (!(key in next)) Reflect.deleteProperty(layout, key);
  Object.assign(layout, next);
}

export function nodeOf({ root, panels }: PanelModel, panel: Panel): LayoutNodeConfig {
  const [only, second] = panel.children ?? [];
  if (only && !second) return nodeOf({ root, panels }, only);
  const node = nodesOf(root).find(({ id }) => panels.get(id) === panel);
  if (!node) throw new Error('That panel is not in the layout.');
  return node;
}

function flatten(panel: Panel): Panel[] {
  return [panel, ...(panel.children ?? []).flatMap(flatten)];
}

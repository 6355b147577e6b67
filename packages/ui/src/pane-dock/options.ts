import type { Component, Snippet } from 'svelte';
import type { HTMLAttributes, HTMLButtonAttributes } from 'svelte/elements';
import type { Panel } from './panel-tree.js';

export type Corner = 'top-start' | 'top-end' | 'bottom-start' | 'bottom-end';

export interface DockApi {
  /** Adds an empty pane that takes `size` percent of `panel` (default 50), after it unless `targetIsFirst`. */
  splitPanel: (panel: Panel, dir?: Panel['dir'], size?: number, targetIsFirst?: boolean) => void;
  /** Closes a pane, or a group with all that it holds. Closing the last leaves an empty pane. */
  closePanel: (panel: Panel) => void;
}

export type View = Snippet<[{ panel: Panel }]> | Snippet | Component<{ panel: Panel }> | Component;
type Attributes = HTMLAttributes<HTMLDivElement>;

/** A `class` from any of the `…Props` replaces that part's default look. */
export interface PaneDockOptions {
  /** The snippets or components that the layout names. Each is given `{ panel }`. */
  components: Record<string, View>;
  /** Pixels below which a pane closes, and a split is refused. Default 48. */
  'min-size'?: number;
  /** A CSS length. Default 1px. */
  'panel-gap'?: string;
  /** Fills a pane that names no component. Set `panel.component` to give it one. */
  EmptyView?: Snippet<[{ panel: Panel }]>;
  HotcornerContent?: Snippet<[{ panel: Panel; corner: Corner }]>;
  /** Shown during a drag, in the half that the pane will take or in the rest. */
  OverlayMoveTargetContent?: Snippet;
  OverlayMoveRestContent?: Snippet;
  OverlaySplitTargetContent?: Snippet;
  OverlaySplitRestContent?: Snippet;
  containerProps?: Attributes | (() => Attributes);
  panelProps?: (part: { panel: Panel; isLeaf: boolean }) => Attributes;
  hotcornerProps?: (panel: Panel, corner: Corner) => HTMLButtonAttributes;
  resizerProps?: (group: Panel, dir: Panel['dir']) => Attributes;
  overlayProps?: (dir: Panel['dir'], isMove: boolean) => Attributes;
  overlayPanelProps?: (dir: Panel['dir'], isMove: boolean, isTarget: boolean) => Attributes;
}

import type { About } from '../about.js';

export default {
  title: 'Pane dock',
  summary: 'Panes without tabs: drag a corner to split or move one.',
  examples: { studio: 'Three panes' },
  props: [
    {
      part: 'PaneDock',
      name: 'bind:layout',
      type: 'Panel',
      description: 'A tree of { dir, s, children?, component? }, changed in place.',
    },
    {
      part: 'PaneDock',
      name: 'components',
      type: 'Record<string, Snippet | Component>',
      description: 'What the layout names. Each is given { panel }.',
    },
    {
      part: 'PaneDock',
      name: 'api',
      type: 'DockApi',
      description: 'Receives splitPanel(panel, dir?, size?, targetIsFirst?) and closePanel(panel).',
    },
    {
      part: 'PaneDock',
      name: 'min-size',
      type: 'number',
      default: '48',
      description: 'Pixels below which a pane closes.',
    },
    {
      part: 'PaneDock',
      name: 'panel-gap',
      type: 'string',
      default: "'1px'",
      description: 'The space between panes.',
    },
    {
      part: 'PaneDock',
      name: 'EmptyView',
      type: 'Snippet<[{ panel }]>',
      description: 'Fills a pane that names no component.',
    },
    {
      part: 'PaneDock',
      name: 'HotcornerContent',
      type: 'Snippet<[{ panel, corner }]>',
      description: 'Replaces the mark in each corner.',
    },
    {
      part: 'PaneDock',
      name: 'OverlaySplitTargetContent, OverlaySplitRestContent, OverlayMoveTargetContent, OverlayMoveRestContent',
      type: 'Snippet',
      description: 'Shown in the halves of the preview.',
    },
    {
      part: 'PaneDock',
      name: 'containerProps',
      type: 'HTMLAttributes, or a function giving them',
      description: 'Attributes for the dock. Here and below, a class replaces the default look.',
    },
    {
      part: 'PaneDock',
      name: 'panelProps',
      type: '({ panel, isLeaf }) => HTMLAttributes',
      description: 'For a pane, or a box behind a group.',
    },
    {
      part: 'PaneDock',
      name: 'hotcornerProps',
      type: '(panel, corner) => HTMLAttributes',
      description: 'For a corner.',
    },
    {
      part: 'PaneDock',
      name: 'resizerProps',
      type: '(group, dir) => HTMLAttributes',
      description: 'For a seam.',
    },
    {
      part: 'PaneDock',
      name: 'overlayProps, overlayPanelProps',
      type: '(dir, isMove, isTarget?) => HTMLAttributes',
      description: 'For the preview and its halves.',
    },
  ],
  keys: [
    { keys: 'Arrow, on a corner', action: 'Split towards that side' },
    { keys: 'Shift + arrow', action: 'Move past the neighbouring pane' },
    { keys: 'Delete', action: 'Close the pane' },
    { keys: 'Arrows on a seam', action: 'Resize. Home and End close a pane.' },
    { keys: 'Escape', action: 'Cancel a drag' },
  ],
} satisfies About;

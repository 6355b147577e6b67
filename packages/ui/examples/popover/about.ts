import type { About } from '../about.js';

export default {
  title: 'Popover',
  summary: 'A small panel anchored to the element that opens it.',
  examples: { share: 'Sharing' },
  props: [
    {
      part: 'Popover',
      name: 'bind:open',
      type: 'boolean',
      default: 'false',
      description: 'Whether it is showing.',
    },
    { part: 'Popover', name: 'label', type: 'string', description: 'Its accessible name.' },
    {
      part: 'Popover',
      name: 'trigger',
      type: 'Snippet<[{ props }]>',
      description: 'The element that opens it.',
    },
    {
      part: 'Popover',
      name: 'side, align',
      type: 'string',
      default: "'bottom', 'start'",
      description: 'Where it opens, if there is room.',
    },
  ],
  keys: [{ keys: 'Escape', action: 'Close it' }],
} satisfies About;

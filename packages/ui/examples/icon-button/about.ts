import type { About } from '../about.js';

export default {
  title: 'Icon button',
  summary: 'A button whose label is its accessible name and its tooltip.',
  examples: { toolbar: 'A toolbar' },
  props: [
    {
      part: 'IconButton',
      name: 'label',
      type: 'string',
      description: 'Its name and tooltip. The icon is its child.',
    },
    { part: 'IconButton', name: 'shortcut', type: 'string', description: 'Keys shown in the tooltip.' },
    {
      part: 'IconButton',
      name: 'size',
      type: "'sm' | 'md'",
      default: "'md'",
      description: '24 or 32 pixels square.',
    },
    {
      part: 'IconButton',
      name: 'variant',
      type: 'Button’s variant',
      default: "'ghost'",
      description: 'How much attention it asks for.',
    },
  ],
  keys: [{ keys: 'Enter, Space', action: 'Press it' }],
} satisfies About;

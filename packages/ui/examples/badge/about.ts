import type { About } from '../about.js';

export default {
  title: 'Badge',
  summary: 'A short status or category.',
  examples: { variants: 'Variants' },
  props: [
    {
      part: 'Badge',
      name: 'variant',
      type: "'neutral' | 'accent' | 'success' | 'warning' | 'danger'",
      default: "'neutral'",
      description: 'Its colour.',
    },
  ],
  keys: [],
} satisfies About;

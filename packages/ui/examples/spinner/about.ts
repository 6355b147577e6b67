import type { About } from '../about.js';

export default {
  title: 'Spinner',
  summary: 'A wait of unknown length.',
  examples: { loading: 'Loading' },
  props: [
    {
      part: 'Spinner',
      name: 'label',
      type: 'string',
      default: "'Loading'",
      description: 'Its accessible name.',
    },
  ],
  keys: [],
} satisfies About;

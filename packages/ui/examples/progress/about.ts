import type { About } from '../about.js';

export default {
  title: 'Progress',
  summary: 'How far a task has got.',
  examples: { upload: 'Known and unknown' },
  props: [
    { part: 'Progress', name: 'label', type: 'string', description: 'Its accessible name.' },
    { part: 'Progress', name: 'value', type: 'number', description: 'Leave it out when unknown.' },
    {
      part: 'Progress',
      name: 'max',
      type: 'number',
      default: '100',
      description: 'The value when finished.',
    },
  ],
  keys: [],
} satisfies About;

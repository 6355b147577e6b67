import type { About } from '../about.js';

export default {
  title: 'Empty state',
  summary: 'Says what is missing or what went wrong, and what to do next.',
  examples: { states: 'Empty and failed' },
  props: [
    {
      part: 'EmptyState',
      name: 'title, description',
      type: 'string',
      description: 'What happened, and what to do. Children are its actions.',
    },
    { part: 'EmptyState', name: 'icon', type: 'Component', description: 'A Lucide icon.' },
    {
      part: 'EmptyState',
      name: 'variant',
      type: "'neutral' | 'danger'",
      default: "'neutral'",
      description: 'A danger is announced.',
    },
  ],
  keys: [],
} satisfies About;

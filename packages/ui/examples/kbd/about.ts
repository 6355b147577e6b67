import type { About } from '../about.js';

export default {
  title: 'Kbd',
  summary: 'A key or shortcut in running text.',
  examples: { hint: 'In a hint' },
  props: [],
  keys: [],
} satisfies About;

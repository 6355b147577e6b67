import type { About } from '../about.js';

export default {
  title: 'Tabs',
  summary: 'A fixed set of views, one at a time.',
  examples: { settings: 'Settings' },
  props: [
    { part: 'Tabs', name: 'bind:value', type: 'string', default: 'the first', description: 'The open tab.' },
    { part: 'Tabs', name: 'tabs', type: '{ value, label, disabled? }[]', description: 'The tabs.' },
    { part: 'Tabs', name: 'label', type: 'string', description: 'The accessible name of the list.' },
    { part: 'Tabs', name: 'children', type: 'Snippet<[value]>', description: 'The open tab’s content.' },
    { part: 'Tabs', name: 'panelClass', type: 'ClassValue', description: 'Classes for that content.' },
  ],
  keys: [{ keys: 'Left, Right, Home, End', action: 'Go to another tab' }],
} satisfies About;

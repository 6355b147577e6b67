import type { About } from '../about.js';

export default {
  title: 'Button',
  summary: 'An action, or a link that looks like one.',
  examples: { variants: 'Variants and states' },
  props: [
    {
      part: 'Button',
      name: 'variant',
      type: "'primary' | 'secondary' | 'ghost' | 'danger' | 'link'",
      default: "'secondary'",
      description: 'How much attention it asks for.',
    },
    {
      part: 'Button',
      name: 'size',
      type: "'sm' | 'md' | 'lg' | 'icon' | 'icon-sm'",
      default: "'md'",
      description: 'Its height and padding.',
    },
    {
      part: 'Button',
      name: 'loading',
      type: 'boolean',
      default: 'false',
      description: 'Shows a spinner and ignores presses, keeping the focus.',
    },
    { part: 'Button', name: 'href', type: 'string', description: 'Renders a link.' },
  ],
  keys: [{ keys: 'Enter, Space', action: 'Press it' }],
} satisfies About;

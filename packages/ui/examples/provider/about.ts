import type { About } from '../about.js';

export default {
  title: 'Provider',
  summary: 'Gives every component its direction, locale and words.',
  examples: { arabic: 'Arabic, right to left' },
  props: [
    {
      part: 'UiProvider',
      name: 'dir',
      type: "'ltr' | 'rtl'",
      default: "'ltr'",
      description: 'The reading direction. Set the same on the page.',
    },
    {
      part: 'UiProvider',
      name: 'locale',
      type: 'string',
      default: "'en'",
      description: 'The language of dates and times.',
    },
    {
      part: 'UiProvider',
      name: 'labels',
      type: 'Partial<Labels>',
      default: 'englishLabels',
      description: 'Replaces built-in words and announcements.',
    },
  ],
  keys: [],
} satisfies About;

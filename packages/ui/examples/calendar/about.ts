import type { About } from '../about.js';

export default {
  title: 'Calendar',
  summary: 'A month grid for choosing a day, a range or several days.',
  examples: { modes: 'One day, a range, several days' },
  props: [
    {
      part: 'Calendar',
      name: 'mode',
      type: "'single' | 'range' | 'multi'",
      default: "'single'",
      description: 'What is chosen.',
    },
    {
      part: 'Calendar',
      name: 'bind:value',
      type: 'Date | DateRange | Date[] | null',
      description: 'The choice, as mode says.',
    },
    {
      part: 'Calendar',
      name: 'onValueChange',
      type: '(value) => void',
      description: 'Called when the user chooses a day.',
    },
    {
      part: 'Calendar',
      name: 'bind:month',
      type: 'Date',
      default: 'the value, or today',
      description: 'The day that has the focus, whose month is shown.',
    },
    {
      part: 'Calendar',
      name: 'fromDate, toDate',
      type: 'Date',
      description: 'The first and last days that can be chosen.',
    },
    {
      part: 'Calendar',
      name: 'disabled',
      type: 'Date[] | (date: Date) => boolean',
      description: 'Other days that cannot be chosen.',
    },
    {
      part: 'Calendar',
      name: 'locale',
      type: 'string',
      default: 'the provider’s',
      description: 'The language of names and digits.',
    },
    {
      part: 'Calendar',
      name: 'weekStartsOn',
      type: 'number',
      default: 'the locale’s',
      description: '0 for Sunday to 6 for Saturday.',
    },
    {
      part: 'Calendar',
      name: 'showOutsideDays',
      type: 'boolean',
      default: 'true',
      description: 'Shows days of the neighbouring months.',
    },
    {
      part: 'Calendar',
      name: 'fixedWeeks',
      type: 'boolean',
      default: 'false',
      description: 'Always shows six weeks.',
    },
  ],
  keys: [
    { keys: 'Arrows', action: 'Move by a day or a week' },
    { keys: 'Home, End', action: 'Go to the start or end of the week' },
    { keys: 'PageUp, PageDown', action: 'Move by a month, or with Shift a year' },
    { keys: 'Enter, Space', action: 'Choose the day' },
  ],
} satisfies About;

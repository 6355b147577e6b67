import type { About } from '../about.js';

export default {
  title: 'Date picker',
  summary: 'Fields that open a calendar, for a date with an optional time or for a range.',
  examples: { fields: 'A date, an expiry and a period' },
  props: [
    { part: 'DatePicker', name: 'bind:value', type: 'Date | null', description: 'The date.' },
    {
      part: 'DatePicker',
      name: 'withTime',
      type: 'boolean',
      default: 'false',
      description: 'Lets the user set the time too.',
    },
    {
      part: 'DatePicker',
      name: 'defaultTime',
      type: 'Time',
      default: 'midnight',
      description: 'The time that a chosen day gets.',
    },
    {
      part: 'DatePicker',
      name: 'hourCycle',
      type: '12 | 24',
      default: 'the locale’s',
      description: 'The clock.',
    },
    {
      part: 'DateRangePicker',
      name: 'bind:value',
      type: 'DateRange | null',
      description: 'The starts of the first and last days. Changes once both are chosen.',
    },
    {
      part: 'DatePicker, DateRangePicker',
      name: 'onValueChange',
      type: '(value) => void',
      description: 'Called when the user chooses or clears.',
    },
    {
      part: 'DatePicker, DateRangePicker',
      name: 'fromDate, toDate',
      type: 'Date',
      description: 'The first and last days that can be chosen.',
    },
    {
      part: 'DatePicker, DateRangePicker',
      name: 'disabledDates',
      type: 'Date[] | (date: Date) => boolean',
      description: 'Other days that cannot be chosen.',
    },
    {
      part: 'DatePicker, DateRangePicker',
      name: 'placeholder',
      type: 'string',
      description: 'Shown while there is no value.',
    },
    {
      part: 'DatePicker, DateRangePicker',
      name: 'label',
      type: 'string',
      description: 'The accessible name, outside a Field.',
    },
    {
      part: 'DatePicker, DateRangePicker',
      name: 'clearable',
      type: 'boolean',
      default: 'true',
      description: 'Offers a button that empties it.',
    },
    {
      part: 'DatePicker, DateRangePicker',
      name: 'disabled',
      type: 'boolean',
      default: 'false',
      description: 'Turns the field off.',
    },
  ],
  keys: [
    { keys: 'Enter, Space', action: 'Open the calendar, which has its own keys' },
    { keys: 'Escape', action: 'Close it' },
  ],
} satisfies About;

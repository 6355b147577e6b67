import type { About } from '../about.js';

export default {
  title: 'Time picker',
  summary: 'A 12 or 24 hour time, with a spinbutton for each field.',
  examples: { clocks: '12 and 24 hours' },
  props: [
    {
      part: 'TimePicker',
      name: 'bind:value',
      type: '{ hour, minute, second? }',
      default: 'midnight',
      description: 'The hour is 0 to 23, however it is shown.',
    },
    {
      part: 'TimePicker',
      name: 'onValueChange',
      type: '(value: Time) => void',
      description: 'Called when the user changes it.',
    },
    {
      part: 'TimePicker',
      name: 'hourCycle',
      type: '12 | 24',
      default: 'the locale’s',
      description: 'The clock.',
    },
    {
      part: 'TimePicker',
      name: 'showSeconds',
      type: 'boolean',
      default: 'false',
      description: 'Adds a field for seconds.',
    },
    {
      part: 'TimePicker',
      name: 'steps',
      type: '{ hour?, minute?, second? }',
      default: '1 each',
      description: 'Each field keeps to multiples of its step.',
    },
    { part: 'TimePicker', name: 'min, max', type: 'Time', description: 'The earliest and latest times.' },
    {
      part: 'TimePicker',
      name: 'label',
      type: 'string',
      default: "'Time'",
      description: 'The accessible name of the group.',
    },
    { part: 'TimePicker', name: 'disabled', type: 'boolean', default: 'false', description: 'Turns it off.' },
  ],
  keys: [
    { keys: 'Up, Down', action: 'Step the field' },
    { keys: 'Left, Right', action: 'Go to another field' },
    { keys: 'Home, End', action: 'Set the least or greatest number' },
    { keys: 'Digits, A, P', action: 'Type a value' },
  ],
} satisfies About;

import type { About } from '../about.js';

export default {
  title: 'Field',
  summary: 'Native form controls, tied to a label, a hint and an error.',
  examples: { invite: 'An invitation form' },
  props: [
    { part: 'Field', name: 'label', type: 'string', description: 'Names the control inside.' },
    {
      part: 'Field',
      name: 'hint, error',
      type: 'string',
      description: 'Shown under the control. An error marks it invalid.',
    },
    {
      part: 'Field',
      name: 'hideLabel',
      type: 'boolean',
      default: 'false',
      description: 'Keeps the label for screen readers only.',
    },
    { part: 'Input, Textarea', name: 'bind:value', type: 'string', description: 'The text.' },
    { part: 'Input, Textarea', name: 'bind:ref', type: 'HTMLElement', description: 'The element.' },
    {
      part: 'Select',
      name: 'bind:value',
      type: 'string | number | null',
      description: 'The chosen option’s value.',
    },
    { part: 'Select', name: 'options', type: '{ value, label, disabled? }[]', description: 'The choices.' },
    {
      part: 'Select',
      name: 'placeholder',
      type: 'string',
      description: 'Shown while the value is undefined.',
    },
    {
      part: 'Select',
      name: 'onValueChange',
      type: '(value) => void',
      description: 'Called when the user chooses.',
    },
    { part: 'Checkbox, Switch', name: 'bind:checked', type: 'boolean', description: 'Whether it is on.' },
    { part: 'Checkbox, Switch', name: 'label', type: 'string', description: 'The text beside it.' },
    {
      part: 'Checkbox',
      name: 'bind:indeterminate',
      type: 'boolean',
      default: 'false',
      description: 'Shows a dash.',
    },
  ],
  keys: [{ keys: 'Space', action: 'Toggle a checkbox or switch' }],
} satisfies About;

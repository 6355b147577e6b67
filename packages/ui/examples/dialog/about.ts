import type { About } from '../about.js';

export default {
  title: 'Dialog',
  summary: 'A modal window or drawer, and a question that waits for its answer.',
  examples: { rename: 'With a form', confirm: 'Asking first' },
  props: [
    {
      part: 'Dialog, ConfirmDialog',
      name: 'bind:open',
      type: 'boolean',
      default: 'false',
      description: 'Whether it is showing.',
    },
    {
      part: 'Dialog, ConfirmDialog',
      name: 'title, description',
      type: 'string',
      description: 'The heading, and a line under it.',
    },
    {
      part: 'Dialog',
      name: 'onOpenChange',
      type: '(open: boolean) => void',
      description: 'Called when the user opens or closes it.',
    },
    {
      part: 'Dialog',
      name: 'size',
      type: "'sm' | 'md' | 'lg' | 'xl'",
      default: "'md'",
      description: 'Its greatest width.',
    },
    {
      part: 'Dialog',
      name: 'placement',
      type: "'center' | 'top' | 'start' | 'end'",
      default: "'center'",
      description: 'At the start or end it is a drawer.',
    },
    {
      part: 'Dialog',
      name: 'bare',
      type: 'boolean',
      default: 'false',
      description: 'Leaves out the visible heading, close button and padding.',
    },
    {
      part: 'Dialog',
      name: 'trigger',
      type: 'Snippet<[{ props }]>',
      description: 'The element that opens it.',
    },
    { part: 'Dialog', name: 'footer', type: 'Snippet', description: 'Buttons that stay in view.' },
    {
      part: 'ConfirmDialog',
      name: 'onConfirm',
      type: '() => unknown',
      description: 'Awaited. If it throws, the dialog stays and shows the message.',
    },
    {
      part: 'ConfirmDialog',
      name: 'onCancel',
      type: '() => void',
      description: 'Called when it closes without confirming.',
    },
    {
      part: 'ConfirmDialog',
      name: 'confirmLabel, cancelLabel',
      type: 'string',
      description: 'The text of the buttons.',
    },
    {
      part: 'ConfirmDialog',
      name: 'destructive',
      type: 'boolean',
      default: 'false',
      description: 'Colours the confirming button as a danger.',
    },
  ],
  keys: [
    { keys: 'Tab', action: 'Move within the dialog' },
    { keys: 'Escape', action: 'Close it' },
  ],
} satisfies About;

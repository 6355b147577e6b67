import type { About } from '../about.js';

export default {
  title: 'Autocomplete',
  summary: 'Ghost text that completes what is typed, from a provider that answers at once or later.',
  examples: { words: 'From a list of words', async: 'From a server' },
  props: [
    { part: 'Autocomplete', name: 'bind:value', type: 'string', description: 'The whole text.' },
    {
      part: 'Autocomplete',
      name: 'provider',
      type: 'SuggestionProvider',
      description:
        'Its suggest(input) returns the text to append, or a promise of it. A failure means no suggestion.',
    },
    {
      part: 'Autocomplete',
      name: 'acceptOn',
      type: '(event: KeyboardEvent) => boolean',
      default: 'the forward arrow',
      description: 'Whether a key accepts. Call preventDefault() for Tab.',
    },
    {
      part: 'Autocomplete',
      name: 'type',
      type: "'input' | 'textarea'",
      default: "'textarea'",
      description: 'The control. Other attributes go to it, and class to its frame.',
    },
    {
      part: 'Autocomplete',
      name: 'ghostProps',
      type: 'HTMLAttributes',
      description: 'Attributes for the layer that shows the suggestion.',
    },
    {
      part: 'Autocomplete',
      name: 'bind:ref',
      type: 'HTMLInputElement | HTMLTextAreaElement',
      description: 'The control.',
    },
  ],
  keys: [
    { keys: 'Right (Left in right-to-left)', action: 'Accept the suggestion' },
    { keys: 'Escape', action: 'Dismiss it' },
  ],
} satisfies About;

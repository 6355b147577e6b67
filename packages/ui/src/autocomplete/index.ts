export { default as Autocomplete } from './autocomplete.svelte';
export { DefaultSuggestionProvider, type SuggestionProvider } from './provider.js';

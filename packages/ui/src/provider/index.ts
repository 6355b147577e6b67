export { default as UiProvider } from './ui-provider.svelte';
export { arabicLabels } from './arabic-labels.js';
export { englishLabels, type Labels } from './labels.js';

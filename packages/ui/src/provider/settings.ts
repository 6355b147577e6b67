import { getContext, setContext } from 'svelte';
import { englishLabels, type Labels } from './labels.js';

export interface Settings {
  readonly dir: 'ltr' | 'rtl';
  readonly locale: string;
  readonly labels: Labels;
}

const KEY = Symbol('ui settings');
const DEFAULTS: Settings = { dir: 'ltr', locale: 'en', labels: englishLabels };

export function provideSettings(settings: Settings): void {
  setContext(KEY, settings);
}

/** The nearest `UiProvider`'s settings. Read its fields where they are used, to stay reactive. */
export function useSettings(): Settings {
  return getContext<Settings | undefined>(KEY) ?? DEFAULTS;
}

<script lang="ts">
  import { BitsConfig, Tooltip } from 'bits-ui';
  import type { Snippet } from 'svelte';
  import { englishLabels, type Labels } from './labels.js';
  import { provideSettings } from './settings.js';

  interface Props {
    /** Reading direction, for keys and floating parts. Set the same `dir` on `<html>`. */
    dir?: 'ltr' | 'rtl';
    /** BCP 47 tag for dates and times. */
    locale?: string;
    /** Replacements for the built-in English words. */
    labels?: Partial<Labels>;
    children: Snippet;
  }

  let { dir = 'ltr', locale = 'en', labels, children }: Props = $props();

  const allLabels = $derived({ ...englishLabels, ...labels });

  provideSettings({
    get dir() {
      return dir;
    },
    get locale() {
      return locale;
    },
    get labels() {
      return allLabels;
    },
  });
</script>

<BitsConfig {dir} defaultLocale={locale}>
  <Tooltip.Provider ignoreNonKeyboardFocus>{@render children()}</Tooltip.Provider>
</BitsConfig>

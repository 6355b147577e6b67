<!-- @component Theme and direction. They are the app's own preferences, so dialogs and toasts follow them too. -->
<script lang="ts">
  import { IconButton } from '@duckboard/ui/icon-button';
  import Monitor from '@lucide/svelte/icons/monitor';
  import Moon from '@lucide/svelte/icons/moon';
  import PilcrowLeft from '@lucide/svelte/icons/pilcrow-left';
  import PilcrowRight from '@lucide/svelte/icons/pilcrow-right';
  import Sun from '@lucide/svelte/icons/sun';
  import type { Component } from 'svelte';
  import { preferences } from '$lib/platform/preferences.svelte';
  import { texts } from './texts';

  const { direction, theme } = $derived(preferences);
</script>

{#snippet choice(Icon: Component, label: string, isChosen: boolean, choose: () => void)}
  <IconButton size="sm" class="w-7" {label} aria-pressed={isChosen} onclick={choose}><Icon /></IconButton>
{/snippet}

<div role="group" aria-label={texts.direction} dir="ltr" class="flex gap-0.5 rounded-lg border p-0.5">
  {@render choice(PilcrowRight, texts.ltr, direction === 'ltr', () => (preferences.language = 'en'))}
  {@render choice(PilcrowLeft, texts.rtl, direction === 'rtl', () => (preferences.language = 'ar'))}
</div>
<div role="group" aria-label={texts.theme} class="flex gap-0.5 rounded-lg border p-0.5">
  {@render choice(Monitor, texts.system, theme === 'system', () => (preferences.theme = 'system'))}
  {@render choice(Sun, texts.light, theme === 'light', () => (preferences.theme = 'light'))}
  {@render choice(Moon, texts.dark, theme === 'dark', () => (preferences.theme = 'dark'))}
</div>

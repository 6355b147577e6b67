<script lang="ts">
  import { Button } from '@duckboard/ui/button';
  import Languages from '@lucide/svelte/icons/languages';
  import { LANGUAGE_NAMES, preferences } from './preferences.svelte';

  const other = $derived(preferences.language === 'en' ? 'ar' : 'en');
</script>

<Button variant="ghost" size="sm" lang={other} onclick={() => (preferences.language = other)}>
  <Languages />
  {LANGUAGE_NAMES[other]}
</Button>

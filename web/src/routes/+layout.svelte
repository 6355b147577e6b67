<script lang="ts">
  import { arabicLabels, UiProvider } from '@duckboard/ui/provider';
  import { Toaster } from '@duckboard/ui/toast';
  import { QueryClientProvider } from '@tanstack/svelte-query';
  import { preferences } from '$lib/platform/preferences.svelte';
  import { queryClient } from '$lib/platform/query-client';
  import '../app.css';

  let { children } = $props();

  $effect.pre(() => {
    const { documentElement } = document;
    documentElement.lang = preferences.language;
    documentElement.dir = preferences.direction;
    documentElement.classList.toggle('dark', preferences.isDark);
  });
</script>

<QueryClientProvider client={queryClient}>
  <UiProvider
    dir={preferences.direction}
    locale={preferences.language}
    labels={preferences.language === 'ar' ? arabicLabels : undefined}
  >
    {@render children()}
    <Toaster />
  </UiProvider>
</QueryClientProvider>

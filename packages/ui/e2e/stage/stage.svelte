<script lang="ts">
  import { arabicLabels, UiProvider } from '@duckboard/ui/provider';
  import { Toaster } from '@duckboard/ui/toast';
  import type { Component } from 'svelte';

  let { examples, dir }: { examples: Component[]; dir: 'ltr' | 'rtl' } = $props();
</script>

<UiProvider {dir} {...dir === 'rtl' ? { locale: 'ar', labels: arabicLabels } : {}}>
  <main class="p-6">
    <h1 class="sr-only">Example</h1>
    {#each examples as Example (Example)}<div data-example class="mb-8"><Example /></div>{/each}
  </main>
  <Toaster />
</UiProvider>

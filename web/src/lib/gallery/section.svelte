<script lang="ts">
  import type { Snippet } from 'svelte';

  let { id, title, children }: { id: string; title: string; children: Snippet } = $props();
</script>

<section class="mt-12 space-y-4">
  <h2 {id} class="scroll-mt-20 text-lg font-semibold tracking-tight">{title}</h2>
  {@render children()}
</section>

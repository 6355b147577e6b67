<script lang="ts">
  import type { Highlight } from '@duckboard/client';

  let { text, highlights }: { text: string; highlights: Highlight[] } = $props();
</script>

{#each highlights as { start, end }, index (index)}{text.slice(highlights[index - 1]?.end ?? 0, start)}<mark>
    {text.slice(start, end)}
  </mark>{/each}{text.slice(highlights.at(-1)?.end ?? 0)}

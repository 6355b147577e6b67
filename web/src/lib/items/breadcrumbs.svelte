<script lang="ts">
  import type { ItemRef } from '@duckboard/client';
  import { texts } from './texts';

  /** The last of `path` is where the user is. */
  let { path, onchoose }: { path: ItemRef[]; onchoose: (index: number) => void } = $props();
</script>

<div role="group" aria-label={texts.location} class="flex min-w-0 items-center">
  {#each path as { name }, index (index)}
    {#if index < path.length - 1}
      <button
        type="button"
        class="text-muted hover:bg-neutral-4 h-6 min-w-6 shrink-4 truncate rounded px-1"
        dir="auto"
        onclick={() => onchoose(index)}
      >
        {name}
      </button>
      <span class="text-neutral-9" aria-hidden="true">/</span>
    {:else}
      <span class="truncate px-1 font-medium" dir="auto" aria-current="location">{name}</span>
    {/if}
  {/each}
</div>

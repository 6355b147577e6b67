<script lang="ts">
  import { Progress } from '@duckboard/ui/progress';
  import Upload from '@lucide/svelte/icons/upload';
  import { describePace, summarize } from './describe';
  import { texts } from './texts';
  import type { Uploader } from './uploader';

  let { uploads, onclick }: { uploads: Uploader['view']; onclick: () => void } = $props();

  const { items, active } = $derived(uploads);
  const hasFailed = $derived(active.count === 0 && items.some(({ phase }) => phase === 'error'));
  // What is done stays in the sum, so that the bar does not fall back each time a file finishes.
  const doneBytes = $derived(items.reduce((sum, { result }) => sum + (result?.size ?? 0), 0));
</script>

{#if items.length > 0}
  <span class="flex min-w-0 items-center gap-2 tabular-nums" data-testid="upload-status">
    <button
      class={[
        'flex h-6 min-w-0 items-center gap-1.5',
        hasFailed ? 'text-danger-text font-medium' : 'hover:text-ink',
      ]}
      {onclick}
    >
      <Upload class="size-3.5 shrink-0" />
      <span class="truncate">{summarize(items, active)}</span>
    </button>
    {#if active.count > 0}
      <Progress
        class="h-1 w-16 shrink-0"
        label={texts.uploads}
        value={doneBytes + active.uploadedBytes}
        max={doneBytes + active.size}
      />
      <span class="max-md:hidden">{describePace(active).join(' · ')}</span>
    {/if}
  </span>
{/if}

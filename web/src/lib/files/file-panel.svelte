<script lang="ts">
  import type { PlacedItem } from '@duckboard/client';
  import { Button } from '@duckboard/ui/button';
  import { EmptyState } from '@duckboard/ui/empty-state';
  import { iconOf } from '$lib/items/icons';
  import ItemHeader from '$lib/items/item-header.svelte';
  import { formatBytes } from '$lib/platform/format';
  import { texts } from './texts';

  let { item }: { item: PlacedItem } = $props();
</script>

<div class="flex h-full flex-col">
  <ItemHeader {item} />
  <EmptyState icon={iconOf(item)} title={item.name} description={formatBytes(item.size)}>
    {#if item.can.download}<Button href="/api/files/{item.id}/content" download={item.name}>
        {texts.download}
      </Button>{/if}
  </EmptyState>
</div>

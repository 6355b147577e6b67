<script lang="ts">
  import { iconOf } from './icons';

  let { item }: { item: Parameters<typeof iconOf>[0] } = $props();
  const Icon = $derived(iconOf(item));
</script>

<Icon class="text-muted size-4 shrink-0" />

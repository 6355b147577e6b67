<script lang="ts">
  import { Button } from '@duckboard/ui/button';
  import { EmptyState } from '@duckboard/ui/empty-state';
  import CloudOff from '@lucide/svelte/icons/cloud-off';
  import Trash from '@lucide/svelte/icons/trash-2';
</script>

<div class="grid gap-4 sm:grid-cols-2">
  <EmptyState icon={Trash} title="The trash is empty" description="Deleted items wait here." />
  <EmptyState variant="danger" icon={CloudOff} title="Could not load" description="Check your connection.">
    <Button size="sm">Try again</Button>
  </EmptyState>
</div>

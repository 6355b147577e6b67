<script lang="ts">
  import { Button } from '@duckboard/ui/button';
  import { ConfirmDialog } from '@duckboard/ui/dialog';
  import { Checkbox } from '@duckboard/ui/field';

  let open = $state(false);
  let isUnderstood = $state(false);

  function emptyTrash(): void {
    if (!isUnderstood) throw new Error('Tick the box first.');
  }
</script>

<Button variant="danger" onclick={() => (open = true)}>Empty trash</Button>

<ConfirmDialog
  bind:open
  title="Empty the trash?"
  description="Its 3 items will be gone for good."
  confirmLabel="Delete"
  destructive
  onConfirm={emptyTrash}
>
  <Checkbox label="I understand" bind:checked={isUnderstood} />
</ConfirmDialog>

<script lang="ts">
  import { Button } from '@duckboard/ui/button';
  import { toast, type ToastHandle } from '@duckboard/ui/toast';

  // These appear in the one <Toaster /> near the root of the app.
  let upload = $state<ToastHandle>();

  function trash(): void {
    toast({
      title: 'Moved to trash',
      description: 'Plan can be restored later.',
      action: { label: 'Undo', onClick: () => toast({ variant: 'success', title: 'Restored' }) },
    });
  }

  function startUpload(): void {
    upload = toast({ title: 'Uploading', duration: Infinity });
  }

  function finishUpload(): void {
    upload?.update({ variant: 'success', title: 'Uploaded', duration: 3000 });
    upload = undefined;
  }
</script>

<div class="flex flex-wrap gap-2">
  <Button onclick={trash}>Trash</Button>
  <Button onclick={() => toast({ variant: 'destructive', title: 'Could not save' })}>Fail</Button>
  <Button onclick={upload ? finishUpload : startUpload}>{upload ? 'Finish' : 'Start'} upload</Button>
</div>

<script lang="ts">
  import { Button } from '@duckboard/ui/button';
  import { Dialog } from '@duckboard/ui/dialog';
  import { Field, Input } from '@duckboard/ui/field';
  import { toast } from '@duckboard/ui/toast';

  let open = $state(false);
  let name = $state('Plan');

  function rename(event: SubmitEvent): void {
    event.preventDefault();
    if (name === 'Budget') {
      toast({ variant: 'destructive', title: 'That name is taken' });
      return;
    }
    open = false;
    toast({ variant: 'success', title: `Renamed to ${name}` });
  }
</script>

<Dialog bind:open title="Rename document" description="Links to it will keep working." size="sm">
  {#snippet trigger({ props })}<Button {...props}>Rename</Button>{/snippet}

  <form id="rename" onsubmit={rename}>
    <Field label="Name" hint="“Budget” is taken."><Input bind:value={name} required /></Field>
  </form>

  {#snippet footer()}
    <Button onclick={() => (open = false)}>Cancel</Button>
    <Button variant="primary" type="submit" form="rename">Save</Button>
  {/snippet}
</Dialog>

<script lang="ts">
  import { Button } from '@duckboard/ui/button';
  import { Switch } from '@duckboard/ui/field';
  import { Popover } from '@duckboard/ui/popover';

  let isPublic = $state(false);
</script>

<Popover label="Sharing" class="grid w-64 gap-1">
  {#snippet trigger({ props })}<Button {...props}>Share</Button>{/snippet}
  <Switch label="Anyone with the link" bind:checked={isPublic} />
  <p class="text-muted">{isPublic ? 'No sign-in is needed.' : 'Only members can open it.'}</p>
</Popover>

<script lang="ts">
  import { Button } from '@duckboard/ui/button';
  import { ConfirmDialog } from '@duckboard/ui/dialog';
  import {
    DropdownMenu,
    DropdownMenuContent,
    DropdownMenuTrigger,
    MenuGroup,
    MenuItem,
    MenuLabel,
    MenuSeparator,
    MenuShortcut,
    MenuSub,
    MenuSubContent,
    MenuSubTrigger,
  } from '@duckboard/ui/menu';
  import { toast } from '@duckboard/ui/toast';
  import Copy from '@lucide/svelte/icons/copy';
  import Trash from '@lucide/svelte/icons/trash-2';

  let isConfirming = $state(false);
</script>

<DropdownMenu>
  <DropdownMenuTrigger>
    {#snippet child({ props })}<Button {...props}>Document</Button>{/snippet}
  </DropdownMenuTrigger>
  <DropdownMenuContent>
    <MenuGroup aria-label="Plan">
      <MenuLabel>Plan</MenuLabel>
      <MenuItem onSelect={() => toast({ title: 'Copied' })}>
        <Copy /> Copy <MenuShortcut>Ctrl+C</MenuShortcut>
      </MenuItem>
      <MenuItem inset disabled>Paste</MenuItem>
      <MenuSub>
        <MenuSubTrigger inset>Export</MenuSubTrigger>
        <MenuSubContent>
          {#each ['Markdown', 'Zip'] as format (format)}
            <MenuItem onSelect={() => toast({ title: `Exported as ${format}` })}>{format}</MenuItem>
          {/each}
        </MenuSubContent>
      </MenuSub>
    </MenuGroup>
    <MenuSeparator />
    <MenuItem variant="destructive" onSelect={() => (isConfirming = true)}><Trash /> Delete</MenuItem>
  </DropdownMenuContent>
</DropdownMenu>

<ConfirmDialog
  bind:open={isConfirming}
  title="Delete Plan?"
  confirmLabel="Delete"
  destructive
  onConfirm={() => toast({ title: 'Deleted' })}
/>

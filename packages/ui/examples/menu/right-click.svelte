<script lang="ts">
  import {
    ContextMenu,
    ContextMenuContent,
    ContextMenuTrigger,
    MenuCheckboxItem,
    MenuItem,
  } from '@duckboard/ui/menu';
  import { toast } from '@duckboard/ui/toast';

  let isPinned = $state(true);
</script>

<ContextMenu>
  <ContextMenuTrigger
    tabindex={0}
    class="text-muted grid h-40 place-items-center rounded-lg border border-dashed"
  >
    Right-click, hold, or press Shift + F10
  </ContextMenuTrigger>
  <ContextMenuContent>
    <MenuItem inset onSelect={() => toast({ title: 'Link copied' })}>Copy link</MenuItem>
    <MenuCheckboxItem bind:checked={isPinned}>Pinned</MenuCheckboxItem>
  </ContextMenuContent>
</ContextMenu>

<script lang="ts">
  import { Button } from '@duckboard/ui/button';
  import { ContextMenu, useContextMenu, type Menu } from '@duckboard/ui/context-menu';
  import Pencil from '@lucide/svelte/icons/pencil';
  import Share from '@lucide/svelte/icons/share-2';
  import Trash from '@lucide/svelte/icons/trash-2';

  let status = $state('Right-click or hold a file. The wheel moves through its menu.');

  function menuFor(file: string): Menu {
    const report = (verb: string) => () => (status = `${verb} ${file}`);
    return {
      children: [
        { type: 'label', content: file },
        { type: 'button', content: 'Rename', icon: Pencil, shortcut: 'F2', action: report('Renamed') },
        { type: 'button', content: 'Restore', props: { disabled: true }, action: report('Restored') },
        {
          type: 'submenu',
          content: 'Share',
          icon: Share,
          menu: {
            children: [
              { type: 'button', content: 'Copy link', action: report('Copied a link to') },
              { type: 'button', content: 'Export', action: report('Exported') },
            ],
          },
        },
        { type: 'separator' },
        { type: 'button', content: 'Delete', icon: Trash, variant: 'destructive', action: report('Deleted') },
      ],
    };
  }
</script>

<!-- Once, near the root of the app. -->
<ContextMenu />

<div class="mb-3 flex gap-2">
  {#each ['Plan', 'Budget'] as file (file)}
    <Button {...useContextMenu(() => menuFor(file))} onclick={() => (status = `Opened ${file}`)}>
      {file}
    </Button>
  {/each}
</div>
<p role="status" class="text-muted">{status}</p>

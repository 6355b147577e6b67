<script lang="ts">
  import { Button } from '@duckboard/ui/button';
  import { Dock, LayoutItem, type MaximizeControlProps } from '@duckboard/ui/dock';
</script>

{#snippet maximizeButton({ action }: MaximizeControlProps)}
  <Button variant="ghost" size="sm" onclick={action}>Focus</Button>
{/snippet}

{#snippet restoreButton({ action }: MaximizeControlProps)}
  <Button variant="ghost" size="sm" onclick={action}>Show all</Button>
{/snippet}

<div
  class="bg-neutral-4 h-72 rounded-xl p-2"
  style="--dock-gap: 8px; --dock-radius-panel: 8px; --dock-bg: none; --dock-accent: var(--success)"
>
  <Dock
    id="example-themed"
    persist={false}
    resizeConstraints={{ minWidthPercent: 30 }}
    {maximizeButton}
    {restoreButton}
  >
    <LayoutItem id="source" title="Source" class="p-4">No panel can be narrower than 30%.</LayoutItem>
    <LayoutItem id="history" title="History" class="p-4">Three versions.</LayoutItem>
    <LayoutItem id="preview" title="Preview" placement={{ beside: 'source', side: 'end' }} class="p-4">
      This tab asked for a panel of its own.
    </LayoutItem>
  </Dock>
</div>

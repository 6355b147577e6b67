<script lang="ts">
  import { Button } from '@duckboard/ui/button';
  import { PaneDock, type DockApi, type Panel } from '@duckboard/ui/pane-dock';

  let layout: Panel = $state({
    dir: 'w',
    s: 100,
    children: [
      { dir: 'w', s: 60, component: 'Editor' },
      {
        dir: 'h',
        s: 40,
        children: [
          { dir: 'w', s: 50, component: 'Logs' },
          { dir: 'w', s: 50, component: 'Tests' },
        ],
      },
    ],
  });
  const api = {} as DockApi;
  const components = { Editor, Logs, Tests };
</script>

{#snippet Editor()}
  <textarea
    aria-label="Source"
    placeholder="Drag a corner inwards to split, or onto another pane to move."
    class="block size-full resize-none p-8 outline-none"></textarea>
{/snippet}
{#snippet Logs()}<p class="p-8 font-mono">Listening on port 3000</p>{/snippet}
{#snippet Tests()}<p class="text-success-text p-8">12 passed</p>{/snippet}

<Button size="sm" class="mb-3" onclick={() => api.splitPanel(layout, 'h', 30)}>Add a pane below</Button>

<div class="h-96 overflow-clip rounded-lg border">
  <PaneDock {components} bind:layout {api} min-size={60}>
    {#snippet EmptyView({ panel })}
      <div class="flex h-full flex-wrap content-center justify-center gap-2 p-2">
        {#each Object.keys(components) as name (name)}
          <Button size="sm" onclick={() => (panel.component = name)}>{name}</Button>
        {/each}
        <Button size="sm" variant="ghost" onclick={() => api.closePanel(panel)}>Close</Button>
      </div>
    {/snippet}
    {#snippet OverlaySplitTargetContent()}New pane{/snippet}
    {#snippet OverlayMoveTargetContent()}Move here{/snippet}
  </PaneDock>
</div>

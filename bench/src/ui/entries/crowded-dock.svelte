<script lang="ts">
  import { Dock, LayoutItem } from '@duckboard/ui/dock';

  const placements = [
    { panel: 'main' },
    { panel: 'right', side: 'end' },
    { panel: 'below', side: 'bottom' },
  ] as const;
</script>

<div style="height: 100vh">
  <Dock id="crowded" persist={false} maximizeEnabled>
    {#each { length: 50 }, tab (tab)}
      <LayoutItem
        id="tab-{tab}"
        title="Document {tab}"
        placement={placements[tab % 3]}
        controls={{ canClose: true }}
      >
        {#each { length: 100 }, line (line)}
          <p>Paragraph {line}. {'This text wraps, so each resize has to lay it out again. '.repeat(3)}</p>
        {/each}
      </LayoutItem>
    {/each}
  </Dock>
</div>

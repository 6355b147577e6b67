<!-- @component The entries beside their chart and details, in panes that the reader can resize and rearrange. -->
<script lang="ts">
  import { Button } from '@duckboard/ui/button';
  import { EmptyState } from '@duckboard/ui/empty-state';
  import { PaneDock, type Panel } from '@duckboard/ui/pane-dock';
  import type { Snippet } from 'svelte';
  import { texts } from './texts';

  let { entries, activity, details }: Record<'entries' | 'activity' | 'details', Snippet> = $props();

  // A pane is announced by its key, so the keys are in the reader's language.
  const components = $derived({
    [texts.entries]: entries,
    [texts.activity]: activity,
    [texts.details]: details,
  });
  let layout: Panel = $state({
    dir: 'w',
    s: 100,
    children: [
      { dir: 'w', s: 64, component: texts.entries },
      {
        dir: 'h',
        s: 36,
        children: [
          { dir: 'w', s: 25, component: texts.activity },
          { dir: 'w', s: 75, component: texts.details },
        ],
      },
    ],
  });

  const holds = (panel: Panel, name: string): boolean =>
    panel.component === name || !!panel.children?.some((child) => holds(child, name));

  export function showsDetails(): boolean {
    return holds(layout, texts.details);
  }
</script>

<!-- A pane's grips show only while it is pointed at, so that they do not compete with the log. -->
<PaneDock
  bind:layout
  {components}
  panelProps={({ isLeaf }) => ({ class: isLeaf ? 'pane-dock__pane group/pane' : undefined })}
  hotcornerProps={() => ({
    class: 'pane-dock__corner opacity-0 group-hover/pane:opacity-100 focus-visible:opacity-100',
  })}
>
  {#snippet EmptyView({ panel })}
    <EmptyState title={texts.choosePane}>
      {#each Object.keys(components) as name (name)}
        <Button size="sm" onclick={() => (panel.component = name)}>{name}</Button>
      {/each}
    </EmptyState>
  {/snippet}
</PaneDock>

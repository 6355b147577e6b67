<script lang="ts">
  import { sideOfKey } from '../dock/direction.js';
  import { neighbourOf, type Frame } from '../dock/geometry.js';
  import type { Side } from '../dock/layout.js';
  import { useSettings } from '../provider/settings.js';
  import { dragCorner } from './corner-drag.js';
  import type { Corner } from './options.js';
  import { usePanes } from './pane-state.svelte.js';

  let { frame, corner }: { frame: Frame; corner: Corner } = $props();
  const panes = usePanes();
  const settings = useSettings();

  const panel = $derived(panes.panelOf(frame.panel.id));
  const custom = $derived(panes.options.hotcornerProps?.(panel, corner));
  /** The keys work alike from any corner, so a pane needs only one stop. */
  const isTabStop = $derived(corner === 'top-end');

  function arrange(target: Frame | undefined, side: Side): void {
    panes.apply(target && { source: frame, target, side, share: 50 });
  }

  function onkeydown(event: KeyboardEvent & { currentTarget: HTMLElement }): void {
    const side = sideOfKey(event.key, event.currentTarget);
    if (side) arrange(event.shiftKey ? neighbourOf(panes.view.frames, frame.box, side) : frame, side);
    else if (event.key === 'Delete') panes.close([frame.panel]);
    else return;
    event.preventDefault();
  }
</script>

<button
  type="button"
  tabindex={isTabStop ? 0 : -1}
  aria-hidden={!isTabStop || undefined}
  aria-label={settings.labels.arrangePane(panes.nameOf(frame.panel.id))}
  aria-keyshortcuts="ArrowLeft ArrowRight ArrowUp ArrowDown Delete"
  data-corner={corner}
  {...custom}
  class={['pane-dock__grip', custom?.class ?? 'pane-dock__corner']}
  onpointerdown={(event) => dragCorner(event, frame, corner, panes)}
  onclick={({ detail }) => detail === 0 && arrange(frame, 'end')}
  {onkeydown}
>
  {@render panes.options.HotcornerContent?.({ panel, corner })}
</button>

<script lang="ts">
  import { ContextMenu, ContextMenuTrigger } from '../menu/index.js';
  import { useSettings } from '../provider/settings.js';
  import { useDock } from './dock-state.svelte.js';
  import { boxStyle, type Frame } from './geometry.js';
  import PanelActions from './panel-actions.svelte';
  import Tab from './tab.svelte';
  import TabMenu from './tab-menu.svelte';

  let { frame }: { frame: Frame } = $props();
  const dock = useDock();
  const settings = useSettings();

  let strip = $state<HTMLElement>();
  let stripWidth = $state(0);
  let tabsWidth = $state(0);
  let menuTabId = $state<string>();

  const panel = $derived(frame.panel);
  const activeTab = $derived(panel.activeTab);
  const target = $derived(dock.drag?.target?.panelId === panel.id ? dock.drag.target : undefined);
  const staying = $derived(panel.tabs.filter((id) => id !== dock.drag?.tabId));

  function dropMarkOf(tabId: string): 'before' | 'after' | undefined {
    if (target?.index === undefined) return undefined;
    if (staying[target.index] === tabId) return 'before';
    return target.index === staying.length && staying.at(-1) === tabId ? 'after' : undefined;
  }

  /** A press beside the tabs opens the menu of the active one. */
  function aimMenu(event: Event): void {
    menuTabId =
      (event.target as Element).closest<HTMLElement>('[role=tab]')?.dataset.tab ?? activeTab ?? undefined;
  }

  // Scrolls the strip alone: `scrollIntoView` would scroll the page too.
  $effect(() => {
    const tab = activeTab && stripWidth > 0 && document.getElementById(dock.elementId('tab', activeTab));
    if (!tab || !strip) return;
    const [inner, outer] = [tab.getBoundingClientRect(), strip.getBoundingClientRect()];
    strip.scrollLeft += Math.min(0, inner.left - outer.left) + Math.max(0, inner.right - outer.right);
  });
</script>

<div
  class={['dock-panel', activeTab === dock.layout.activeTabId && 'dock-panel--active']}
  data-panel={panel.id}
  style={boxStyle(frame.box)}
>
  {#if panel.tabs.length === 0}
    <div class="dock__empty">{@render dock.options.empty?.({ panelId: panel.id })}</div>
  {:else}
    <div class="dock-panel__header">
      <ContextMenu>
        <ContextMenuTrigger oncontextmenu={aimMenu} onpointerdown={aimMenu}>
          {#snippet child({ props })}
            <div
              {...props}
              class="dock-panel__tabs"
              bind:this={strip}
              bind:clientWidth={stripWidth}
              onwheel={(event) =>
                (event.currentTarget.scrollLeft += settings.dir === 'rtl' ? -event.deltaY : event.deltaY)}
            >
              <div role="tablist" aria-label={settings.labels.tabs} bind:clientWidth={tabsWidth}>
                {#each panel.tabs as tabId (tabId)}
                  <Tab {tabId} isActive={tabId === activeTab} dropMark={dropMarkOf(tabId)} />
                {/each}
              </div>
            </div>
          {/snippet}
        </ContextMenuTrigger>
        <TabMenu tabId={menuTabId ?? ''} {panel} />
      </ContextMenu>
      <PanelActions {panel} isOverflowing={tabsWidth > stripWidth + 1} />
    </div>
  {/if}
  {#if target && target.index === undefined}
    <div class="dock-panel__overlay" data-side={target.side}></div>
  {/if}
</div>

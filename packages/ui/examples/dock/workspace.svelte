<script lang="ts">
  import { Button } from '@duckboard/ui/button';
  import { Dock, LayoutItem, type LayoutConfig } from '@duckboard/ui/dock';
  import { EmptyState } from '@duckboard/ui/empty-state';
  import { Switch } from '@duckboard/ui/field';
  import FileText from '@lucide/svelte/icons/file-text';
  import Folder from '@lucide/svelte/icons/folder';
  import { MediaQuery, SvelteSet } from 'svelte/reactivity';

  const defaultConfig: LayoutConfig = {
    root: {
      id: 'root',
      type: 'split',
      direction: 'row',
      sizes: [25, 75],
      children: [
        { id: 'side', type: 'panel', tabs: ['files'], activeTab: 'files' },
        { id: 'editors', type: 'panel', tabs: [], activeTab: null, keepEmpty: true },
      ],
    },
  };

  const open = new SvelteSet(['Plan', 'Budget', 'Notes']);
  const drafts = $state<Record<string, string>>({});
  let config = $state<LayoutConfig | null>(null);
  let activeTabId = $state<string | null>(null);
  const isNarrow = new MediaQuery('width < 40rem');
  let single = $derived(isNarrow.current);

  function openDocument(name: string): void {
    open.add(name);
    activeTabId = name;
  }
</script>

<div class="mb-3 flex items-center justify-between">
  <Switch label="One panel" bind:checked={single} />
  <Button size="sm" onclick={() => (config = null)}>Reset layout</Button>
</div>

<div class="h-96 overflow-clip rounded-lg border">
  <Dock
    id="example-workspace"
    {defaultConfig}
    bind:config
    bind:activeTabId
    {single}
    maximizeEnabled
    popoutEnabled
    onTabClose={(name) => open.delete(name)}
  >
    <LayoutItem id="files" title="Files" icon={Folder} wideOnly class="p-1.5">
      {#each ['Plan', 'Budget', 'Notes', 'Contract'] as name (name)}
        <Button variant="ghost" size="sm" class="w-full justify-start" onclick={() => openDocument(name)}>
          <FileText />{name}
        </Button>
      {/each}
    </LayoutItem>

    {#each open as name (name)}
      <LayoutItem
        id={name}
        title={name}
        icon={FileText}
        unsaved={!!drafts[name]}
        controls={{ canClose: true }}
        lazy
      >
        <textarea
          bind:value={drafts[name]}
          aria-label="Text of {name}"
          placeholder="Type here, then drag the tab to an edge."
          class="block size-full resize-none p-4 outline-none"></textarea>
      </LayoutItem>
    {/each}

    {#snippet empty()}
      <EmptyState icon={FileText} title="Nothing is open" description="Choose a file to start." />
    {/snippet}
  </Dock>
</div>

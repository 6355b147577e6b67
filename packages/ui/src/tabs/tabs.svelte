<script lang="ts" generics="Value extends string">
  import { Tabs } from 'bits-ui';
  import type { Snippet } from 'svelte';
  import type { ClassValue } from 'svelte/elements';

  type Props = {
    /** The open tab. Defaults to the first. Bindable. */
    value?: Value;
    /** The tabs, in order. */
    tabs: readonly { value: Value; label: string; disabled?: boolean }[];
    /** The accessible name of the tab list. */
    label: string;
    /** Called when the user changes tab. */
    onValueChange?: (value: Value) => void;
    class?: ClassValue;
    /** Classes for the open tab's content. */
    panelClass?: ClassValue;
    /** The open tab's content. */
    children: Snippet<[Value]>;
  };

  let {
    value = $bindable(),
    tabs,
    label,
    onValueChange,
    class: className,
    panelClass,
    children,
  }: Props = $props();
  const current = $derived(value ?? tabs[0]?.value);

  function choose(next: string): void {
    value = next as Value;
    onValueChange?.(value);
  }
</script>

<Tabs.Root bind:value={() => current ?? '', choose} class={['flex min-h-0 flex-col', className]}>
  <Tabs.List
    aria-label={label}
    class="flex shrink-0 gap-1 overflow-x-auto shadow-[inset_0_-1px_var(--neutral-6)]"
  >
    {#each tabs as tab (tab.value)}
      <Tabs.Trigger
        value={tab.value}
        disabled={tab.disabled}
        class="text-muted hover:text-ink aria-selected:border-accent aria-selected:text-ink h-9 border-b-2 border-transparent px-2.5 font-medium whitespace-nowrap -outline-offset-2 disabled:opacity-50"
      >
        {tab.label}
      </Tabs.Trigger>
    {/each}
  </Tabs.List>
  {#each tabs as tab (tab.value)}
    <Tabs.Content value={tab.value} class={['soft:pt-4 min-h-0 flex-1 -outline-offset-2', panelClass]}>
      {#if tab.value === current}{@render children(tab.value)}{/if}
    </Tabs.Content>
  {/each}
</Tabs.Root>

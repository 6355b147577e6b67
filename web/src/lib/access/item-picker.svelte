<!-- @component A field that chooses one item of the workspace. -->
<script lang="ts">
  import type { Item, ItemRef } from '@duckboard/client';
  import { Button } from '@duckboard/ui/button';
  import { Popover } from '@duckboard/ui/popover';
  import ChevronDown from '@lucide/svelte/icons/chevron-down';
  import X from '@lucide/svelte/icons/x';
  import ItemBrowser from './item-browser.svelte';
  import { texts } from './texts';

  interface Props {
    value: Pick<ItemRef, 'name'> | undefined;
    onchoose: (item: Item) => void;
    /** Adds a button that empties it. */
    onclear?: () => void;
    label?: string;
    placeholder?: string;
    foldersOnly?: boolean;
  }

  let { value, onchoose, onclear, label, placeholder, foldersOnly }: Props = $props();

  let open = $state(false);
  const text = $derived(value?.name ?? placeholder ?? texts.chooseItem);

  function choose(item: Item): void {
    open = false;
    onchoose(item);
  }
</script>

<div class="relative flex min-w-0 items-center">
  <Popover bind:open label={texts.chooseItem} class="w-80 p-0">
    {#snippet trigger({ props })}
      <button
        {...props}
        type="button"
        aria-label="{label ?? texts.item}: {text}"
        class="border-neutral-8 bg-surface flex h-8 w-full min-w-0 items-center rounded-md border ps-2.5 pe-7"
      >
        <bdi class="truncate">{text}</bdi>
      </button>
    {/snippet}
    <ItemBrowser {foldersOnly} onchoose={choose} />
  </Popover>
  {#if value && onclear}
    <Button variant="ghost" size="icon-sm" class="absolute end-1" aria-label={texts.clear} onclick={onclear}>
      <X class="size-3.5" />
    </Button>
  {:else}
    <ChevronDown class="text-muted pointer-events-none absolute end-2 size-3.5" />
  {/if}
</div>

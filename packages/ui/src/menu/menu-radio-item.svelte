<script lang="ts">
  import { DropdownMenu } from 'bits-ui';
  import type { Snippet } from 'svelte';
  import { itemVariants } from './variants.js';

  interface Props extends Omit<DropdownMenu.RadioItemProps, 'child' | 'children'> {
    children: Snippet;
  }

  let { class: className, children: content, ...rest }: Props = $props();
</script>

<DropdownMenu.RadioItem class={[itemVariants({ inset: true }), className]} {...rest}>
  {#snippet children({ checked })}
    {#if checked}<span class="absolute start-3.25 rounded-full border-3 border-current"></span>{/if}
    {@render content()}
  {/snippet}
</DropdownMenu.RadioItem>

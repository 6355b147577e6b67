<script lang="ts">
  import Check from '@lucide/svelte/icons/check';
  import Minus from '@lucide/svelte/icons/minus';
  import { DropdownMenu } from 'bits-ui';
  import type { Snippet } from 'svelte';
  import { itemVariants } from './variants.js';

  interface Props extends Omit<DropdownMenu.CheckboxItemProps, 'child' | 'children'> {
    /** Bindable. */
    checked?: boolean;
    /** Shows a dash: some, but not all. Bindable. */
    indeterminate?: boolean;
    children: Snippet;
  }

  let {
    checked = $bindable(false),
    indeterminate = $bindable(false),
    class: className,
    children,
    ...rest
  }: Props = $props();
  const Mark = $derived(indeterminate ? Minus : Check);
</script>

<DropdownMenu.CheckboxItem
  bind:checked
  bind:indeterminate
  class={[itemVariants({ inset: true }), className]}
  {...rest}
>
  {#if checked || indeterminate}<Mark class="absolute start-2" />{/if}
  {@render children()}
</DropdownMenu.CheckboxItem>

<script lang="ts">
  import ChevronRight from '@lucide/svelte/icons/chevron-right';
  import { DropdownMenu } from 'bits-ui';
  import { itemVariants } from './variants.js';

  interface Props extends Omit<DropdownMenu.SubTriggerProps, 'child'> {
    /** Lines its text up with items that have an icon or a tick. */
    inset?: boolean;
  }

  let { inset, class: className, children, ...rest }: Props = $props();
</script>

<DropdownMenu.SubTrigger class={[itemVariants({ inset }), className]} {...rest}>
  {@render children?.()}
  <ChevronRight class="ms-auto -me-1 rtl:-scale-x-100" />
</DropdownMenu.SubTrigger>

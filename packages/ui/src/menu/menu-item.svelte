<script lang="ts">
  import { DropdownMenu } from 'bits-ui';
  import { itemVariants } from './variants.js';

  interface Props extends DropdownMenu.ItemProps {
    /** `destructive` colours it as a danger. */
    variant?: 'default' | 'destructive';
    /** Lines its text up with items that have an icon or a tick. */
    inset?: boolean;
  }

  let { variant, inset, class: className, ...rest }: Props = $props();
</script>

<DropdownMenu.Item class={[itemVariants({ variant, inset }), className]} {...rest} />

<script lang="ts">
  import { DropdownMenu } from 'bits-ui';

  let { class: className, ...rest }: DropdownMenu.ArrowProps = $props();
</script>

<DropdownMenu.Arrow class={['text-line', className]} {...rest} />

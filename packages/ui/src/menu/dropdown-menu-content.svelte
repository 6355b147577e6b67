<script lang="ts">
  import { DropdownMenu } from 'bits-ui';
  import { surfaceClass } from './variants.js';

  let { class: className, ...rest }: DropdownMenu.ContentProps = $props();
</script>

<DropdownMenu.Portal>
  <DropdownMenu.Content
    align="start"
    sideOffset={4}
    collisionPadding={8}
    class={[surfaceClass, className]}
    {...rest}
  />
</DropdownMenu.Portal>

<script lang="ts">
  import { Menubar } from 'bits-ui';
  import { surfaceClass } from './variants.js';

  let { class: className, ...rest }: Menubar.ContentProps = $props();
</script>

<Menubar.Portal>
  <Menubar.Content
    align="start"
    sideOffset={4}
    collisionPadding={8}
    class={[surfaceClass, className]}
    {...rest}
  />
</Menubar.Portal>

<script lang="ts">
  import { DropdownMenu } from 'bits-ui';
  import { useSettings } from '../provider/settings.js';
  import { surfaceClass } from './variants.js';

  let { class: className, ...rest }: DropdownMenu.SubContentProps = $props();
  const settings = useSettings();
</script>

<DropdownMenu.Portal>
  <DropdownMenu.SubContent
    side={settings.dir === 'rtl' ? 'left' : 'right'}
    align="start"
    alignOffset={-5}
    sideOffset={2}
    collisionPadding={8}
    class={[surfaceClass, 'min-w-36', className]}
    {...rest}
  />
</DropdownMenu.Portal>

<script lang="ts">
  import { ContextMenu } from 'bits-ui';
  import { useSettings } from '../provider/settings.js';
  import { surfaceClass } from './variants.js';

  let { class: className, ...rest }: ContextMenu.ContentProps = $props();
  const settings = useSettings();
</script>

<ContextMenu.Portal>
  <!-- Below the pointer rather than beside it: it then slides sideways to fit a narrow screen, and mirrors. -->
  <ContextMenu.Content
    aria-label={settings.labels.contextMenu}
    side="bottom"
    collisionPadding={8}
    class={[surfaceClass, className]}
    {...rest}
  />
</ContextMenu.Portal>

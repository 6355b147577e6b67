<script lang="ts">
  import { BitsConfig, Tooltip } from 'bits-ui';
  import { provideClickRule } from './click.js';

  interface Props extends Tooltip.RootProps {
    /** Whether it is showing. Bindable. */
    open?: boolean;
    /** Overrides the provider's reading direction. */
    dir?: 'ltr' | 'rtl';
  }

  let { open = $bindable(false), dir, disableCloseOnTriggerClick, ...rest }: Props = $props();

  const click = $state({ staysOpen: false });
  provideClickRule(click);
</script>

<BitsConfig {dir}>
  <Tooltip.Root
    bind:open
    disableCloseOnTriggerClick={click.staysOpen || disableCloseOnTriggerClick}
    {...rest}
  />
</BitsConfig>

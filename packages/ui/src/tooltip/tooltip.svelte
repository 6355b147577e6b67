<script lang="ts">
  import { BitsConfig, Tooltip } from 'bits-ui';

  interface Props extends Tooltip.RootProps {
    /** Whether it is showing. Bindable. */
    open?: boolean;
    /** Overrides the provider's reading direction. */
    dir?: 'ltr' | 'rtl';
  }

  let { open = $bindable(false), dir, ...rest }: Props = $props();
</script>

<BitsConfig {dir}><Tooltip.Root bind:open {...rest} /></BitsConfig>

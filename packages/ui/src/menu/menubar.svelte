<script lang="ts">
  import { Menubar } from 'bits-ui';

  let { value = $bindable(''), class: className, ...rest }: Menubar.RootProps = $props();
</script>

<Menubar.Root bind:value class={['soft:flex items-center gap-0.5', className]} {...rest} />

<script lang="ts">
  import { Menubar } from 'bits-ui';

  let { class: className, ...rest }: Menubar.TriggerProps = $props();
</script>

<Menubar.Trigger
  class={[
    'hover:bg-neutral-4 data-[state=open]:bg-neutral-4 flex h-7 items-center gap-1.5 rounded-md px-2 text-sm select-none disabled:opacity-50',
    className,
  ]}
  {...rest}
/>

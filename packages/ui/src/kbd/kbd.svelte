<script lang="ts">
  import type { HTMLAttributes } from 'svelte/elements';

  let { class: className, children, ...rest }: HTMLAttributes<HTMLElement> = $props();
</script>

<kbd
  dir="ltr"
  class={[
    'bg-neutral-3 text-muted inline-flex h-5 min-w-5 items-center justify-center rounded border px-1 font-sans text-xs',
    className,
  ]}
  {...rest}
>
  {@render children?.()}
</kbd>

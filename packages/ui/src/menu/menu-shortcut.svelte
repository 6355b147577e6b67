<script lang="ts">
  import type { HTMLAttributes } from 'svelte/elements';

  let { class: className, children, ...rest }: HTMLAttributes<HTMLSpanElement> = $props();
</script>

<span
  aria-hidden="true"
  class={['text-muted ms-auto ps-6 text-xs whitespace-nowrap pointer-coarse:hidden', className]}
  {...rest}
>
  <bdi dir="ltr">{@render children?.()}</bdi>
</span>

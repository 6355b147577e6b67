<script lang="ts">
  import type { HTMLInputAttributes } from 'svelte/elements';
  import { controlClass, useField } from './control.js';

  interface Props extends HTMLInputAttributes {
    /** The element. Bindable. */
    ref?: HTMLInputElement | null;
  }

  let { value = $bindable(), ref = $bindable(), class: className, ...rest }: Props = $props();
  const field = useField();
</script>

<input bind:this={ref} bind:value class={[controlClass, 'soft:h-8', className]} {...field()} {...rest} />

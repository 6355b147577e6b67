<script lang="ts">
  import type { HTMLTextareaAttributes } from 'svelte/elements';
  import { controlClass, useField } from './control.js';

  interface Props extends HTMLTextareaAttributes {
    /** The element. Bindable. */
    ref?: HTMLTextAreaElement | null;
  }

  let { value = $bindable(), ref = $bindable(), class: className, ...rest }: Props = $props();
  const field = useField();
</script>

<textarea
  bind:this={ref}
  bind:value
  rows={3}
  class={[controlClass, 'soft:py-1.5', className]}
  {...field()}
  {...rest}></textarea>

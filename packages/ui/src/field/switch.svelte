<script lang="ts">
  import type { HTMLInputAttributes } from 'svelte/elements';
  import { useField } from './control.js';

  interface Props extends Omit<HTMLInputAttributes, 'type'> {
    /** Bindable. */
    checked?: boolean;
    /** Text beside the switch. Without it, give `aria-label` or children. */
    label?: string;
  }

  let { checked = $bindable(), label, class: className, children, ...rest }: Props = $props();
  const field = useField();
</script>

<label class={['soft:inline-flex min-h-6 items-center gap-2 has-disabled:opacity-60', className]}>
  <span class="relative flex shrink-0 items-center">
    <input
      type="checkbox"
      role="switch"
      bind:checked
      class="peer bg-neutral-9 checked:bg-accent h-4.5 w-8 appearance-none rounded-full transition-colors"
      {...field()}
      {...rest}
    />
    <span
      class="bg-on-accent pointer-events-none absolute start-0.5 size-3.5 rounded-full shadow-xs transition-all peer-checked:start-4 forced-colors:border"
    ></span>
  </span>
  {label}{@render children?.()}
</label>

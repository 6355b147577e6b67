<script lang="ts">
  import Check from '@lucide/svelte/icons/check';
  import Minus from '@lucide/svelte/icons/minus';
  import type { HTMLInputAttributes } from 'svelte/elements';
  import { useField } from './control.js';

  interface Props extends Omit<HTMLInputAttributes, 'type'> {
    /** Bindable. */
    checked?: boolean;
    /** Shows a dash: some, but not all. Bindable. */
    indeterminate?: boolean;
    /** Text beside the box. Without it, give `aria-label` or children. */
    label?: string;
  }

  let {
    checked = $bindable(),
    indeterminate = $bindable(),
    label,
    class: className,
    children,
    ...rest
  }: Props = $props();
  const field = useField();
  const Mark = $derived(indeterminate ? Minus : Check);
</script>

<label class={['soft:inline-flex min-h-6 items-center gap-2 has-disabled:opacity-60', className]}>
  <span class="relative grid shrink-0 place-items-center">
    <input
      type="checkbox"
      bind:checked
      bind:indeterminate
      class="peer border-neutral-9 bg-surface checked:border-accent checked:bg-accent indeterminate:border-accent indeterminate:bg-accent size-4 appearance-none rounded border"
      {...field()}
      {...rest}
    />
    <Mark
      strokeWidth={3}
      class="text-on-accent pointer-events-none invisible absolute size-3 peer-checked:visible peer-indeterminate:visible"
    />
  </span>
  {label}{@render children?.()}
</label>

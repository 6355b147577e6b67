<script lang="ts" generics="Value extends string | number | null">
  import ChevronDown from '@lucide/svelte/icons/chevron-down';
  import type { HTMLSelectAttributes } from 'svelte/elements';
  import { controlClass, useField } from './control.js';

  type Props = Omit<HTMLSelectAttributes, 'value' | 'multiple'> & {
    /** The chosen option's value. Bindable. */
    value?: Value;
    /** The choices, in order. */
    options: readonly { value: Value; label: string; disabled?: boolean }[];
    /** Shown while `value` is undefined. */
    placeholder?: string;
    /** Called when the user chooses. */
    onValueChange?: (value: Value) => void;
  };

  let {
    value = $bindable(),
    options,
    placeholder,
    onValueChange,
    class: className,
    ...rest
  }: Props = $props();
  const field = useField();

  function choose(next: Value | undefined): void {
    if (next === value || next === undefined) return;
    value = next;
    onValueChange?.(next);
  }
</script>

<span class={['soft:w-full relative inline-flex items-center', className]}>
  <select
    bind:value={() => value, choose}
    class={[controlClass, 'h-8 appearance-none truncate pe-7']}
    {...field()}
    {...rest}
  >
    {#if value === undefined}<option value={undefined} hidden>{placeholder}</option>{/if}
    {#each options as option (option.value)}
      <option value={option.value} disabled={option.disabled}>{option.label}</option>
    {/each}
  </select>
  <ChevronDown class="text-muted pointer-events-none absolute end-2 size-3.5" />
</span>

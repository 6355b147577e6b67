<script lang="ts">
  import type { HTMLAttributes } from 'svelte/elements';

  interface Props extends HTMLAttributes<HTMLDivElement> {
    /** How much is done. Leave it out when that is unknown. */
    value?: number | null;
    /** The value that means finished. Default 100. */
    max?: number;
    /** The accessible name. */
    label: string;
  }

  let { value, max = 100, label, class: className, ...rest }: Props = $props();
  const percent = $derived(
    value == null ? undefined : Math.min(100, Math.max(0, max > 0 ? (value / max) * 100 : 100)),
  );
</script>

<div
  role="progressbar"
  aria-label={label}
  aria-valuenow={percent && Math.round(percent)}
  class={['bg-neutral-5 soft:h-1.5 soft:w-full overflow-hidden rounded-full', className]}
  {...rest}
>
  <div
    class={[
      'bg-accent h-full rounded-full transition-[width]',
      percent === undefined && 'animate-pulse opacity-60',
    ]}
    style:width="{percent ?? 100}%"
  ></div>
</div>

<script lang="ts">
  import type { HTMLAttributes } from 'svelte/elements';
  import { useSettings } from '../provider/settings.js';

  interface Props extends HTMLAttributes<HTMLSpanElement> {
    /** What is being waited for, for screen readers. */
    label?: string;
  }

  let { label, class: className, ...rest }: Props = $props();
  const settings = useSettings();
</script>

<span
  role="status"
  aria-label={label ?? settings.labels.loading}
  class={[
    'soft:size-4 inline-block shrink-0 animate-spin rounded-full border-2 border-current/25 border-t-current',
    className,
  ]}
  {...rest}
></span>

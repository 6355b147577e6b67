<script lang="ts">
  import type { HTMLAttributes } from 'svelte/elements';
  import { provideField } from './control.js';

  interface Props extends HTMLAttributes<HTMLDivElement> {
    /** Names the control inside. */
    label: string;
    /** Keeps the label for screen readers only. */
    hideLabel?: boolean;
    /** Advice shown under the control. */
    hint?: string;
    /** Marks the control invalid, and is announced when it appears. */
    error?: string | null;
  }

  let { label, hideLabel = false, hint, error, class: className, children, ...rest }: Props = $props();
  const id = $props.id();

  provideField(() => ({
    id,
    'aria-describedby': [error && `${id}-error`, hint && `${id}-hint`].filter(Boolean).join(' ') || undefined,
    'aria-invalid': error ? true : undefined,
  }));
</script>

<div class={['flex min-w-0 flex-col gap-1.5', className]} {...rest}>
  <label for={id} class={hideLabel ? 'sr-only' : 'text-sm font-medium'}>{label}</label>
  {@render children?.()}
  {#if error}<p id="{id}-error" role="alert" class="text-danger-text text-xs">{error}</p>{/if}
  {#if hint}<p id="{id}-hint" class="text-muted text-xs">{hint}</p>{/if}
</div>

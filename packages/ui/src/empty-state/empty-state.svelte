<script lang="ts">
  import type { Component } from 'svelte';
  import type { HTMLAttributes } from 'svelte/elements';

  interface Props extends HTMLAttributes<HTMLDivElement> {
    /** A Lucide icon. */
    icon?: Component<{ class?: string }>;
    /** What is missing, or what went wrong. */
    title: string;
    /** What to do about it. Children are laid out below as actions. */
    description?: string;
    /** `danger` is for a failure, and is announced. */
    variant?: 'neutral' | 'danger';
  }

  let {
    icon: Icon,
    title,
    description,
    variant = 'neutral',
    class: className,
    children,
    ...rest
  }: Props = $props();
  const isFailure = $derived(variant === 'danger');
</script>

<div
  role={isFailure ? 'alert' : undefined}
  class={['soft:h-full soft:p-8 flex flex-col items-center justify-center gap-1 text-center', className]}
  {...rest}
>
  {#if Icon}
    <span
      class={[
        'mb-2 rounded-xl p-2.5',
        isFailure ? 'bg-danger-soft text-danger-text' : 'bg-neutral-3 text-muted',
      ]}
    >
      <Icon class="size-5" />
    </span>
  {/if}
  <p class="font-semibold">{title}</p>
  {#if description}<p class="text-muted max-w-xs text-balance">{description}</p>{/if}
  {#if children}<div class="mt-3 flex flex-wrap justify-center gap-2">{@render children()}</div>{/if}
</div>

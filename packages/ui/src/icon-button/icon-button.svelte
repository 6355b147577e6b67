<script lang="ts">
  import type { ComponentProps } from 'svelte';
  import type { HTMLButtonAttributes } from 'svelte/elements';
  import { Button } from '../button/index.js';
  import { Tooltip, TooltipContent, TooltipTrigger } from '../tooltip/index.js';

  interface Props extends HTMLButtonAttributes {
    /** The button's accessible name and its tooltip. */
    label: string;
    /** Keys shown after the label in the tooltip. */
    shortcut?: string;
    /** Default `ghost`. */
    variant?: ComponentProps<typeof Button>['variant'];
    /** 24 or 32 pixels square. Default `md`. */
    size?: 'sm' | 'md';
  }

  let { label, shortcut, variant = 'ghost', size = 'md', id, children, ...rest }: Props = $props();
</script>

<Tooltip disableHoverableContent>
  <TooltipTrigger aria-label={label} id={id ?? undefined} {...rest}>
    {#snippet child({ props })}
      <Button {variant} size={size === 'sm' ? 'icon-sm' : 'icon'} {...props}>{@render children?.()}</Button>
    {/snippet}
  </TooltipTrigger>
  <TooltipContent>
    {label}
    {#if shortcut}<bdi dir="ltr" class="text-neutral-7 ms-1.5">{shortcut}</bdi>{/if}
  </TooltipContent>
</Tooltip>

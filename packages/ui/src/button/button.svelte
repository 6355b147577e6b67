<script lang="ts">
  import type { VariantProps } from '@duckboard/variants';
  import type { HTMLAnchorAttributes, HTMLButtonAttributes } from 'svelte/elements';
  import { Spinner } from '../spinner/index.js';
  import { buttonVariants } from './variants.js';

  interface Props extends HTMLButtonAttributes, Pick<HTMLAnchorAttributes, 'target' | 'rel' | 'download'> {
    /** How much attention the button asks for. Default `secondary`. */
    variant?: VariantProps<typeof buttonVariants>['variant'];
    /** Default `md`. */
    size?: VariantProps<typeof buttonVariants>['size'];
    /** Renders a link that looks like a button. */
    href?: string;
    /** Shows a spinner and ignores presses, without dropping focus as `disabled` would. */
    loading?: boolean;
  }

  let {
    variant,
    size,
    href,
    loading = false,
    type = 'button',
    onclick,
    class: className,
    children,
    ...rest
  }: Props = $props();
</script>

<svelte:element
  this={href ? 'a' : 'button'}
  aria-disabled={loading || undefined}
  {...rest}
  {...href ? { href } : { type }}
  class={[buttonVariants({ variant, size }), className]}
  onclick={loading ? (event: Event) => event.preventDefault() : onclick}
>
  {#if loading}<Spinner aria-hidden="true" class="size-3.5" />{/if}
  {@render children?.()}
</svelte:element>

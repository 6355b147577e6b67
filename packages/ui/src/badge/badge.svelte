<script lang="ts" module>
  import { cva, type VariantProps } from '@duckboard/variants';

  const badgeVariants = cva(
    'soft:rounded soft:px-1.5 inline-flex h-5 shrink-0 items-center gap-1 text-xs font-medium whitespace-nowrap [&_svg]:size-3',
    {
      variants: {
        variant: {
          neutral: 'bg-neutral-4 text-muted',
          accent: 'bg-accent-soft text-accent-text',
          success: 'bg-success-soft text-success-text',
          warning: 'bg-warning-soft text-warning-text',
          danger: 'bg-danger-soft text-danger-text',
        },
      },
      defaultVariants: { variant: 'neutral' },
    },
  );
</script>

<script lang="ts">
  import type { HTMLAttributes } from 'svelte/elements';

  interface Props extends HTMLAttributes<HTMLSpanElement> {
    /** Default `neutral`. */
    variant?: VariantProps<typeof badgeVariants>['variant'];
  }

  let { variant, class: className, children, ...rest }: Props = $props();
</script>

<span class={[badgeVariants({ variant }), className]} {...rest}>{@render children?.()}</span>

import { cva } from '@duckboard/variants';

export const buttonVariants = cva(
  [
    'soft:inline-flex soft:justify-center soft:rounded-md soft:font-medium shrink-0 items-center gap-1.5',
    'whitespace-nowrap transition-colors select-none disabled:pointer-events-none disabled:opacity-50',
    'soft:[&_svg]:size-4 [&_svg]:shrink-0',
  ],
  {
    variants: {
      variant: {
        primary: 'bg-accent text-on-accent hover:bg-accent-hover',
        secondary: 'soft:text-ink border-neutral-7 bg-raised hover:bg-neutral-3 border shadow-xs',
        ghost: [
          'soft:text-muted hover:bg-neutral-4 hover:text-ink aria-expanded:bg-neutral-4',
          'aria-pressed:bg-accent-soft aria-pressed:text-accent-text',
        ],
        danger: 'bg-danger text-on-accent hover:bg-danger-hover',
        link: 'text-accent-text underline-offset-2 hover:underline',
      },
      size: {
        sm: 'soft:h-7 soft:px-2 soft:text-sm',
        md: 'soft:h-8 soft:px-3 soft:text-sm',
        lg: 'soft:h-10 soft:px-4 soft:text-sm',
        'icon-sm': 'soft:size-6',
        icon: 'soft:size-8',
      },
    },
    defaultVariants: { variant: 'secondary', size: 'md' },
  },
);

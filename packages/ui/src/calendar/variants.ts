import { cva } from '@duckboard/variants';

export const dayVariants = cva(
  'relative mx-auto grid h-8 w-9 place-items-center rounded-md tabular-nums focus-visible:z-1 pointer-coarse:size-10',
  {
    variants: {
      tone: {
        plain: 'hover:bg-neutral-4',
        outside: 'text-neutral-10 hover:bg-neutral-3',
        spanned: 'text-accent-text',
        chosen: 'bg-accent text-on-accent font-medium forced-colors:border',
        disabled: 'text-neutral-8 cursor-not-allowed',
      },
      today: {
        true: 'font-semibold after:absolute after:bottom-0.75 after:size-1 after:rounded-full after:bg-current',
      },
    },
  },
);

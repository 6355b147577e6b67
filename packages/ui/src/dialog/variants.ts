import { cva } from '@duckboard/variants';

export const dialogVariants = cva(
  'bg-raised text-ink shadow-raised data-[state=open]:animate-enter data-[state=closed]:animate-exit fixed z-50 flex flex-col outline-none',
  {
    variants: {
      placement: {
        center:
          'inset-x-0 top-1/2 mx-auto max-h-[calc(100dvh-2rem)] w-[calc(100%-2rem)] -translate-y-1/2 rounded-xl border',
        top: 'inset-x-0 top-[12dvh] mx-auto max-h-[76dvh] w-[calc(100%-2rem)] rounded-xl border',
        start: 'inset-y-0 start-0 w-[85%] border-e',
        end: 'inset-y-0 end-0 w-[85%] border-s',
      },
      size: { sm: 'soft:max-w-sm', md: 'soft:max-w-lg', lg: 'soft:max-w-2xl', xl: 'soft:max-w-5xl' },
    },
    defaultVariants: { placement: 'center', size: 'md' },
  },
);

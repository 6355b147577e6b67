<script lang="ts">
  import { Popover } from 'bits-ui';
  import type { Snippet } from 'svelte';

  interface Props extends Omit<Popover.ContentProps, 'child'> {
    /** Whether it is showing. Bindable. */
    open?: boolean;
    /** Called when the user opens or closes it. */
    onOpenChange?: (open: boolean) => void;
    /** The accessible name. */
    label: string;
    /** The element that opens it: spread `props` on it. */
    trigger: Snippet<[{ props: Record<string, unknown> }]>;
  }

  let { open = $bindable(false), onOpenChange, label, trigger, class: className, ...rest }: Props = $props();
</script>

<Popover.Root bind:open {onOpenChange}>
  <Popover.Trigger child={trigger} />
  <Popover.Portal>
    <Popover.Content
      role="dialog"
      aria-label={label}
      align="start"
      sideOffset={6}
      collisionPadding={8}
      class={[
        'bg-raised text-ink shadow-raised soft:p-3 z-50 overflow-auto rounded-lg border outline-none',
        'soft:max-h-(--bits-floating-available-height) soft:max-w-(--bits-floating-available-width)',
        'data-[state=open]:animate-enter data-[state=closed]:animate-exit origin-(--bits-floating-transform-origin)',
        className,
      ]}
      {...rest}
    />
  </Popover.Portal>
</Popover.Root>

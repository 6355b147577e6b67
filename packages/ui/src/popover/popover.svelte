<script lang="ts">
  import { Popover } from 'bits-ui';
  import type { Snippet } from 'svelte';
  import OutsideField from './outside-field.svelte';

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

  let {
    open = $bindable(false),
    ref = $bindable(null),
    onOpenChange,
    label,
    trigger,
    class: className,
    children,
    ...rest
  }: Props = $props();
</script>

<Popover.Root bind:open {onOpenChange}>
  <Popover.Trigger child={trigger} />
  <Popover.Portal>
    <Popover.Content
      bind:ref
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
    >
      <OutsideField {children} />
    </Popover.Content>
  </Popover.Portal>
</Popover.Root>

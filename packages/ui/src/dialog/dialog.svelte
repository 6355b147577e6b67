<script lang="ts">
  import X from '@lucide/svelte/icons/x';
  import { AlertDialog, Dialog } from 'bits-ui';
  import type { Snippet } from 'svelte';
  import { buttonVariants } from '../button/index.js';
  import { useSettings } from '../provider/settings.js';
  import { dialogVariants } from './variants.js';

  interface Props extends Omit<Dialog.ContentProps, 'child' | 'title'> {
    /** Whether it is showing. Bindable. */
    open?: boolean;
    /** Called when the user opens or closes it. */
    onOpenChange?: (open: boolean) => void;
    /** The heading and the accessible name. */
    title: string;
    /** A line under the heading. */
    description?: string;
    /** `top` suits a command palette; `start` and `end` make a drawer. Default `center`. */
    placement?: 'center' | 'top' | 'start' | 'end';
    /** Its greatest width. Default `md`. */
    size?: 'sm' | 'md' | 'lg' | 'xl';
    /** Leaves out the visible heading, close button and padding. */
    bare?: boolean;
    /** The element that opens it: spread `props` on it. */
    trigger?: Snippet<[{ props: Record<string, unknown> }]>;
    /** Buttons, kept in view while the body scrolls. */
    footer?: Snippet;
  }

  let {
    open = $bindable(false),
    onOpenChange,
    title,
    description,
    placement,
    size,
    bare = false,
    trigger,
    footer,
    class: className,
    children,
    ...rest
  }: Props = $props();
  const settings = useSettings();

  // bits-ui takes the role from the root, whatever the content is given.
  const Root = $derived(rest.role === 'alertdialog' ? AlertDialog.Root : Dialog.Root);
</script>

<Root bind:open {onOpenChange}>
  {#if trigger}<Dialog.Trigger child={trigger} />{/if}
  <Dialog.Portal>
    <Dialog.Overlay
      class="bg-scrim data-[state=open]:animate-fade-in data-[state=closed]:animate-fade-out fixed inset-0 z-50"
    />
    <Dialog.Content class={[dialogVariants({ placement, size }), className]} {...rest}>
      <div class={bare ? 'sr-only' : 'space-y-1 ps-5 pe-12 pt-4 pb-3'}>
        <Dialog.Title class="text-base font-semibold wrap-anywhere">{title}</Dialog.Title>
        {#if description}
          <Dialog.Description class="text-muted wrap-anywhere">{description}</Dialog.Description>
        {/if}
      </div>
      {#if children}
        <div
          class={[
            'min-h-0 flex-1 overflow-auto',
            bare ? 'flex flex-col rounded-[inherit]' : 'px-5 pt-1 pb-5',
          ]}
        >
          {@render children()}
        </div>
      {/if}
      {#if footer}
        <div class={['flex flex-wrap justify-end gap-2 px-5 py-3', children && 'border-t']}>
          {@render footer()}
        </div>
      {/if}
      {#if !bare}
        <!-- Last in the markup, so that the first field takes focus on opening. -->
        <Dialog.Close
          aria-label={settings.labels.close}
          class={[buttonVariants({ variant: 'ghost', size: 'icon' }), 'absolute end-3 top-3']}
        >
          <X />
        </Dialog.Close>
      {/if}
    </Dialog.Content>
  </Dialog.Portal>
</Root>

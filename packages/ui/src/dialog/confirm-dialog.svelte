<script lang="ts">
  import type { Snippet } from 'svelte';
  import { Button } from '../button/index.js';
  import { useSettings } from '../provider/settings.js';
  import Dialog from './dialog.svelte';

  interface Props {
    /** Whether it is showing. Bindable. */
    open?: boolean;
    /** The question. */
    title: string;
    /** What will follow from saying yes. */
    description?: string;
    /** Name the action: "Delete" is clearer than "OK". */
    confirmLabel?: string;
    /** The text of the button that declines. */
    cancelLabel?: string;
    /** Colours the confirming button as a danger. */
    destructive?: boolean;
    /** The dialog waits for this. If it throws, the dialog stays open and shows the error's message. */
    onConfirm: () => unknown;
    /** Called when it closes without confirming. */
    onCancel?: () => void;
    children?: Snippet;
  }

  let {
    open = $bindable(false),
    title,
    description,
    confirmLabel,
    cancelLabel,
    destructive = false,
    onConfirm,
    onCancel,
    children,
  }: Props = $props();
  const settings = useSettings();

  let isPending = $state(false);
  let failure = $state('');

  async function accept(): Promise<void> {
    isPending = true;
    failure = '';
    try {
      await onConfirm();
      open = false;
    } catch (error) {
      failure = error instanceof Error ? error.message : String(error);
    } finally {
      isPending = false;
    }
  }

  function decline(): void {
    if (isPending) return;
    open = false;
    failure = '';
    onCancel?.();
  }
</script>

<Dialog
  bind:open={() => open, decline}
  role="alertdialog"
  size="sm"
  interactOutsideBehavior="ignore"
  {title}
  {description}
  {children}
>
  {#snippet footer()}
    {#if failure}<p role="alert" class="text-danger-text w-full">{failure}</p>{/if}
    <Button onclick={decline}>{cancelLabel ?? settings.labels.cancel}</Button>
    <Button variant={destructive ? 'danger' : 'primary'} loading={isPending} onclick={accept}>
      {confirmLabel ?? settings.labels.confirm}
    </Button>
  {/snippet}
</Dialog>

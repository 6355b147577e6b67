<script lang="ts">
  import { Button } from '@duckboard/ui/button';
  import { copyText } from '$lib/platform/clipboard';
  import { dialogs } from '$lib/platform/dialogs.svelte';
  import { describeError, toastError } from '$lib/platform/errors';
  import Notice from '$lib/platform/notice.svelte';
  import { words } from '$lib/platform/texts';
  import { useWorkbench } from '$lib/workbench/workbench.svelte';
  import type { Autosave } from './autosave';
  import { TooLargeError } from './server';
  import { texts } from './texts';

  let { autosave, documentId }: { autosave: Autosave; documentId: string } = $props();

  const workbench = useWorkbench();

  function askToDiscard(): void {
    const question = {
      title: texts.discardQuestion,
      description: texts.discardWarning,
      confirmLabel: texts.discard,
    };
    dialogs.confirm({ ...question, destructive: true, action: () => autosave.discard() }).catch(toastError);
  }
</script>

{#if autosave.status === 'offline'}
  <Notice banner variant="warning">
    {workbench.unsaved.get(documentId)?.isKept ? texts.keptOffline : texts.notKept}
  </Notice>
{:else if autosave.status === 'refused'}
  <Notice banner variant="danger">
    {texts.notSaved(
      autosave.refusal instanceof TooLargeError ? texts.tooLarge : describeError(autosave.refusal),
    )}
    {#snippet actions()}
      <Button size="sm" onclick={() => autosave.flush()}>{words.tryAgain}</Button>
      <Button size="sm" onclick={() => copyText(autosave.text)}>{texts.copyText}</Button>
      <Button size="sm" onclick={askToDiscard}>{texts.discard}</Button>
    {/snippet}
  </Notice>
{/if}

<script lang="ts">
  import { IconButton } from '@duckboard/ui/icon-button';
  import Bold from '@lucide/svelte/icons/bold';
  import Italic from '@lucide/svelte/icons/italic';

  let isBold = $state(true);
  let isItalic = $state(false);
</script>

<div class="flex items-center gap-1">
  <IconButton label="Bold" shortcut="Ctrl+B" aria-pressed={isBold} onclick={() => (isBold = !isBold)}>
    <Bold />
  </IconButton>
  <IconButton label="Italic" shortcut="Ctrl+I" aria-pressed={isItalic} onclick={() => (isItalic = !isItalic)}>
    <Italic />
  </IconButton>
  <p class={['ms-3', isBold && 'font-bold', isItalic && 'italic']}>Sample text</p>
</div>

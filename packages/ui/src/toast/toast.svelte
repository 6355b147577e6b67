<script lang="ts">
  import CircleAlert from '@lucide/svelte/icons/circle-alert';
  import CircleCheck from '@lucide/svelte/icons/circle-check';
  import X from '@lucide/svelte/icons/x';
  import { Button } from '../button/index.js';
  import { useSettings } from '../provider/settings.js';
  import type { ToastOptions } from './toasts.svelte.js';

  interface Props extends Pick<ToastOptions, 'title' | 'description' | 'variant' | 'action'> {
    /** Called when the user closes it or takes its action. */
    onClose: () => void;
  }

  let { title, description, variant = 'default', action, onClose }: Props = $props();
  const settings = useSettings();
</script>

<div
  role={variant === 'destructive' ? 'alert' : undefined}
  data-variant={variant}
  class="bg-raised text-ink shadow-raised animate-enter flex items-start gap-2.5 rounded-lg border py-2.5 ps-3.5 pe-2.5 text-sm"
>
  {#if variant === 'destructive'}<CircleAlert class="text-danger-text mt-1 size-4 shrink-0" />{/if}
  {#if variant === 'success'}<CircleCheck class="text-success-text mt-1 size-4 shrink-0" />{/if}
  <div class="min-w-0 flex-1 py-0.5 wrap-anywhere">
    <p class="font-medium">{title}</p>
    {#if description}<p class="text-muted">{description}</p>{/if}
  </div>
  {#if typeof action === 'function'}
    {@render action()}
  {:else if action}
    <Button
      size="sm"
      class="h-6"
      onclick={() => {
        action.onClick();
        onClose();
      }}
    >
      {action.label}
    </Button>
  {/if}
  <Button variant="ghost" size="icon-sm" aria-label={settings.labels.dismiss} onclick={onClose}><X /></Button>
</div>

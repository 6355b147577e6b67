<script lang="ts">
  import type { ClassValue } from 'svelte/elements';
  import { useSettings } from '../provider/settings.js';
  import Toast from './toast.svelte';
  import ToastTimer from './toast-timer.svelte';
  import { useToast } from './toasts.svelte.js';

  interface Props {
    /** How many of the newest toasts show at once. Default 3. */
    limit?: number;
    /** Milliseconds on screen for a toast that names no duration. Default 5000. */
    duration?: number;
    class?: ClassValue;
  }

  let { limit = 3, duration = 5000, class: className }: Props = $props();
  const settings = useSettings();
  const store = useToast();

  let region = $state<HTMLElement>();
  let isHovered = $state(false);
  let hasFocus = $state(false);
  let visibility = $state<Document['visibilityState']>('visible');
  const shown = $derived(store.toasts.slice(Math.max(0, store.toasts.length - limit)));

  // A toast removed from under the pointer or the focus fires no event to say so.
  $effect(() => {
    isHovered = shown.length > 0 && !!region?.matches(':hover') && matchMedia('(hover: hover)').matches;
    hasFocus = shown.length > 0 && !!region?.matches(':focus-within');
  });

  /** An open dialog takes any press that reaches the document as a request to close. */
  function keepPressesInside(node: HTMLElement): void {
    node.addEventListener('pointerdown', (event) => event.stopPropagation());
  }

  function focusOnF8(event: KeyboardEvent): void {
    if (event.key === 'F8') region?.querySelector<HTMLElement>(':scope > :last-child button')?.focus();
  }
</script>

<svelte:document bind:visibilityState={visibility} onkeydown={focusOnF8} />

{#each store.toasts as entry (entry.id)}
  <ToastTimer
    {entry}
    defaultDuration={duration}
    isPaused={isHovered || hasFocus || visibility === 'hidden'}
    onElapsed={() => store.dismiss(entry.id)}
  />
{/each}

<section
  bind:this={region}
  aria-label={settings.labels.notifications}
  aria-live="polite"
  aria-keyshortcuts="F8"
  class={[
    'soft:end-4 soft:bottom-10 pointer-events-auto fixed z-60 flex w-88 max-w-[calc(100vw-2rem)] flex-col gap-2',
    className,
  ]}
  onpointerenter={() => (isHovered = true)}
  onpointerleave={() => (isHovered = false)}
  onfocusin={() => (hasFocus = true)}
  onfocusout={() => queueMicrotask(() => (hasFocus = !!region?.matches(':focus-within')))}
  {@attach keepPressesInside}
>
  {#each shown as entry (entry.id)}
    <Toast {...entry} onClose={() => store.dismiss(entry.id)} />
  {/each}
</section>

<script lang="ts">
  import type { ToastEntry } from './toasts.svelte.js';

  interface Props {
    entry: ToastEntry;
    defaultDuration: number;
    isPaused: boolean;
    onElapsed: () => void;
  }

  let { entry, defaultDuration, isPaused, onElapsed }: Props = $props();

  /** `setTimeout` fires at once when given more than this. */
  const LONGEST_TIMEOUT = 2 ** 31 - 1;

  // An update replaces the entry, which makes a fresh countdown.
  const countdown = $derived({ remaining: entry.duration ?? defaultDuration });

  $effect(() => {
    const running = countdown;
    if (isPaused || running.remaining > LONGEST_TIMEOUT) return;
    const startedAt = performance.now();
    const timer = setTimeout(onElapsed, running.remaining);
    return () => {
      clearTimeout(timer);
      running.remaining -= performance.now() - startedAt;
    };
  });
</script>

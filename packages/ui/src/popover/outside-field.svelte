<script lang="ts">
  import type { Snippet } from 'svelte';
  import { provideField } from '../field/control.js';

  let { children }: { children?: Snippet } = $props();

  // The `Field` around a popover's trigger does not label the controls inside the popover.
  provideField(() => ({}));
</script>

{@render children?.()}

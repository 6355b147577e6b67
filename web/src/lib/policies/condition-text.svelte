<script lang="ts">
  import { phraseOf, type Condition } from './conditions';
  import { useSubject } from './subject.svelte';
  import { phrases } from './texts';

  let { condition }: { condition: Condition } = $props();

  const subject = useSubject(() => condition);
</script>

{phrases[phraseOf(condition)]}
{#if subject.name}<bdi class="text-ink font-medium">{subject.name}</bdi>{/if}

<!-- @component Links to the components before and after one. -->
<script lang="ts">
  import { components } from '$examples/catalog';
  import { texts } from './texts';

  let { name }: { name: string } = $props();
  const names = [...components.keys()];
  const index = $derived(names.indexOf(name));
</script>

{#snippet link(target: string | undefined, label: string, place: string)}
  {#if target}
    <a href="/ui/{target}" class={['hover:bg-canvas rounded-xl border px-4 py-3 transition-colors', place]}>
      <span class="text-muted block text-xs">{label}</span>
      <span lang="en" class="font-medium">{components.get(target)?.title}</span>
    </a>
  {/if}
{/snippet}

<footer class="mt-12 grid grid-cols-2 gap-3">
  {@render link(names[index - 1], texts.previous, 'col-start-1')}
  {@render link(names[index + 1], texts.next, 'col-start-2 text-end')}
</footer>

<script lang="ts">
  import type { About } from '$examples/about';

  let { props }: { props: About['props'] } = $props();
  const parts = $derived([...new Set(props.map(({ part }) => part))]);
</script>

{#each parts as part (part)}
  <div lang="en" dir="ltr" class="overflow-clip rounded-xl border">
    <h3 class="bg-canvas border-b px-4 py-2 font-mono text-xs/5 font-semibold">{part}</h3>
    <dl class="divide-y">
      {#each props.filter((prop) => prop.part === part) as prop (prop.name)}
        <div class="grid gap-x-6 gap-y-1 px-4 py-3 sm:grid-cols-[14rem_1fr]">
          <dt class="text-accent-text font-mono text-xs/5 font-medium wrap-anywhere">{prop.name}</dt>
          <dd class="space-y-1">
            <p>{prop.description}</p>
            <p class="text-muted flex flex-wrap gap-x-3 gap-y-1 text-xs/5">
              <code class="bg-neutral-3 rounded px-1.5 wrap-anywhere">{prop.type}</code>
              {#if prop.default}<span>
                  default <code class="text-ink">{prop.default}</code>
                </span>{/if}
            </p>
          </dd>
        </div>
      {/each}
    </dl>
  </div>
{/each}

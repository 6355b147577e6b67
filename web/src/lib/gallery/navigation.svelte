<script lang="ts">
  import { page } from '$app/state';
  import { groups } from './groups';
  import { texts } from './texts';
</script>

{#snippet link(href: string, label: string, lang?: string)}
  <a
    {href}
    {lang}
    aria-current={page.url.pathname === href ? 'page' : undefined}
    class="text-muted hover:bg-neutral-3 hover:text-ink aria-[current]:bg-accent-soft aria-[current]:text-accent-text flex h-7 items-center rounded-md px-2.5 aria-[current]:font-medium pointer-coarse:h-9"
  >
    {label}
  </a>
{/snippet}

<nav aria-label={texts.components} class="p-3">
  {@render link('/ui', texts.overview)}
  {#each groups as { group, members } (group)}
    <p class="mt-4 mb-1 px-2.5 text-xs font-semibold">{texts[group]}</p>
    <ul aria-label={texts[group]}>
      {#each members as [name, { title }] (name)}<li>{@render link(`/ui/${name}`, title, 'en')}</li>{/each}
    </ul>
  {/each}
</nav>

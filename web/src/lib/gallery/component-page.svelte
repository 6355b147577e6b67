<script lang="ts">
  import { Button } from '@duckboard/ui/button';
  import { EmptyState } from '@duckboard/ui/empty-state';
  import SearchX from '@lucide/svelte/icons/search-x';
  import { components } from '$examples/catalog';
  import Code from './code.svelte';
  import Example from './example.svelte';
  import { Index } from './generated/examples';
  import KeysTable from './keys-table.svelte';
  import Neighbours from './neighbours.svelte';
  import PropsList from './props-list.svelte';
  import Section from './section.svelte';
  import { texts } from './texts';

  let { name }: { name: string } = $props();
  const about = $derived(components.get(name));
</script>

<svelte:head><title>{about?.title ?? texts.missing} · {texts.components} · Duckboard</title></svelte:head>

{#if about}
  <h1 lang="en" class="text-3xl font-semibold tracking-tight">{about.title}</h1>
  <p class="text-muted mt-2 text-base"><bdi lang="en">{about.summary}</bdi></p>

  <h2 class="sr-only">{texts.examples}</h2>
  <div class="mt-8 space-y-8">
    {#each Object.keys(about.examples) as file (file)}
      <Example {...Index[`${name}-${file}` as keyof typeof Index]} />
    {/each}
  </div>

  <Section id="install" title={texts.install}>
    <div class="bg-canvas rounded-xl border">
      <Code code="npx shadcn-svelte add {name}" language="plaintext" label={texts.terminal} />
    </div>
    <p><a href="/ui#copy" class="link">{texts.firstTime}</a></p>
  </Section>
  {#if about.props.length > 0}
    <Section id="props" title={texts.props}><PropsList props={about.props} /></Section>
  {/if}
  {#if about.keys.length > 0}
    <Section id="keys" title={texts.keyboard}><KeysTable keys={about.keys} /></Section>
  {/if}
  <Neighbours {name} />
{:else}
  <h1 class="sr-only">{texts.components}</h1>
  <EmptyState icon={SearchX} title={texts.missing} class="py-24">
    <Button href="/ui">{texts.overview}</Button>
  </EmptyState>
{/if}

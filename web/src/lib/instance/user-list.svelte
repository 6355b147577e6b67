<script lang="ts">
  import type { InstanceUser } from '@duckboard/client';
  import { Badge } from '@duckboard/ui/badge';
  import { EmptyState } from '@duckboard/ui/empty-state';
  import { Input } from '@duckboard/ui/field';
  import { formatDate } from '$lib/platform/format';
  import ShowMore from '$lib/platform/show-more.svelte';
  import { session } from '$lib/sessions/session.svelte';
  import { peopleMatching } from '$lib/settings/lists';
  import Row from '$lib/settings/row.svelte';
  import Rows from '$lib/settings/rows.svelte';
  import { terms } from '$lib/settings/texts';
  import { texts } from './texts';
  import UserMenu from './user-menu.svelte';

  let { users }: { users: InstanceUser[] } = $props();

  const PAGE = 100;

  let filter = $state('');
  let limit = $state(PAGE);
  const matching = $derived(peopleMatching(users, filter));
</script>

<div class="flex flex-col gap-3">
  <Input
    bind:value={filter}
    type="search"
    class="@xl:max-w-xs"
    aria-label={terms.filter}
    placeholder={terms.filter}
  />
  {#if matching.length === 0}
    <EmptyState class="rounded-lg border" title={terms.nobodyMatches} />
  {:else}
    <Rows label={texts.users}>
      {#each matching.slice(0, limit) as user (user.id)}
        {@const isSelf = user.id === session.user?.id}
        <Row title={user.name} facts={[user.email, texts.created(formatDate(user.createdAt))]}>
          {#snippet badges()}
            {#if isSelf}<Badge>{terms.you}</Badge>{/if}
            {#if user.isAdmin}<Badge variant="accent">{texts.administrator}</Badge>{/if}
            {#if user.twoFactor}<Badge variant="success">{terms.twoFactor}</Badge>{/if}
            {#if user.disabled}<Badge variant="danger">{texts.disabled}</Badge>{/if}
          {/snippet}
          <!-- Nobody manages their own account here, so the server always keeps an administrator. -->
          {#if !isSelf}<UserMenu {user} />{/if}
        </Row>
      {/each}
    </Rows>
    <ShowMore
      query={{
        hasNextPage: matching.length > limit,
        isFetchingNextPage: false,
        fetchNextPage: () => (limit += PAGE),
      }}
    />
  {/if}
</div>

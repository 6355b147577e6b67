<script lang="ts">
  import { Button } from '@duckboard/ui/button';
  import { EmptyState } from '@duckboard/ui/empty-state';
  import { Input } from '@duckboard/ui/field';
  import UserPlus from '@lucide/svelte/icons/user-plus';
  import QueryView from '$lib/platform/query-view.svelte';
  import { useRoles } from '$lib/roles/queries';
  import { peopleMatching } from '$lib/settings/lists';
  import Rows from '$lib/settings/rows.svelte';
  import SettingsPage from '$lib/settings/settings-page.svelte';
  import { terms } from '$lib/settings/texts';
  import { titles } from '$lib/settings/titles';
  import { useWorkbench } from '$lib/workbench/workbench.svelte';
  import InviteDialog from './invite-dialog.svelte';
  import MemberRow from './member-row.svelte';
  import PendingInvites from './pending-invites.svelte';
  import { useMembers } from './queries';
  import { texts } from './texts';

  const workbench = useWorkbench();
  const members = useMembers();
  const roles = useRoles();
  let filter = $state('');
  let isInviting = $state(false);
</script>

<SettingsPage title={titles.members} description={texts.hint}>
  {#snippet actions()}
    {#if workbench.allows('member:create')}
      <Button variant="primary" onclick={() => (isInviting = true)}><UserPlus />{texts.invite}</Button>
    {/if}
  {/snippet}
  {#if workbench.allows('member:read')}
    <QueryView query={members}>
      {#snippet children(all)}
        {@const shown = peopleMatching(all, filter)}
        <div class="flex flex-col gap-3">
          <Input
            bind:value={filter}
            type="search"
            class="@xl:max-w-xs"
            aria-label={terms.filter}
            placeholder={terms.filter}
          />
          {#if shown.length === 0}
            <EmptyState class="rounded-lg border" title={terms.nobodyMatches} />
          {:else}
            <Rows label={titles.members}>
              {#each shown as member (member.userId)}<MemberRow {member} roles={roles.data} />{/each}
            </Rows>
          {/if}
        </div>
      {/snippet}
    </QueryView>
  {/if}
  {#if workbench.allows('member:create')}<PendingInvites />{/if}
</SettingsPage>

{#if isInviting}<InviteDialog onclose={() => (isInviting = false)} />{/if}

<script lang="ts">
  import type { Grant } from '@duckboard/client';
  import { IconButton } from '@duckboard/ui/icon-button';
  import UserMinus from '@lucide/svelte/icons/user-minus';
  import Users from '@lucide/svelte/icons/users';
  import { levelNames } from '$lib/access/texts';
  import { api } from '$lib/platform/api';
  import { toastError } from '$lib/platform/errors';
  import { formatDate } from '$lib/platform/format';
  import ChoiceMenu from '$lib/settings/choice-menu.svelte';
  import ExpiryPicker from '$lib/settings/expiry-picker.svelte';
  import { applied } from '$lib/settings/queries';
  import Row from '$lib/settings/row.svelte';
  import { levelOptions, saveGrant } from './grants';
  import { placeName } from './sentences';
  import { texts } from './texts';

  let { itemId, grant }: { itemId: string; grant: Grant } = $props();

  const { name, type } = $derived(grant.holder);
  const icon = $derived(type === 'group' ? Users : undefined);

  function setEnd(end: Date | null | undefined): void {
    saveGrant(itemId, { ...grant, expiresAt: end?.toISOString() ?? null }).catch(toastError);
  }

  function withdraw(): void {
    applied(api.del('/api/items/:id/grants/:grantId', { params: { id: itemId, grantId: grant.id } })).catch(
      toastError,
    );
  }
</script>

{#if grant.inherited}
  <Row
    title={name}
    {icon}
    facts={[
      texts.from(placeName(grant.source)),
      grant.expiresAt && texts.untilDate(formatDate(grant.expiresAt)),
    ]}
  >
    <span class="text-muted">{levelNames[grant.level]}</span>
  </Row>
{:else}
  <Row title={name} {icon}>
    <ChoiceMenu
      label={texts.levelOf(name)}
      value={grant.level}
      options={levelOptions()}
      save={(level) => saveGrant(itemId, { ...grant, level })}
    />
    <ExpiryPicker
      class="w-40 min-w-0"
      label={texts.endOf(name)}
      placeholder={texts.noEnd}
      bind:value={() => (grant.expiresAt ? new Date(grant.expiresAt) : null), setEnd}
    />
    <IconButton label={texts.withdraw(name)} onclick={withdraw}><UserMinus /></IconButton>
  </Row>
{/if}

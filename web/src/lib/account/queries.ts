import { api, dataOf } from '$lib/platform/api';
import { queryClient } from '$lib/platform/query-client';
import { session } from '$lib/sessions/session.svelte';
import { settingsKey } from '$lib/settings/queries';

export const accountQuery = {
  queryKey: settingsKey('account'),
  queryFn: () => dataOf(api.get('/api/account')),
};

/** Reads everything again: a name shows in many places, and policies can ask about 2FA. */
export async function refreshAccount(): Promise<void> {
  await Promise.all([session.reload(), queryClient.invalidateQueries()]);
}

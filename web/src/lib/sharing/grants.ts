import type { Grant, GrantLevel } from '@duckboard/client';
import { levelNames } from '$lib/access/texts';
import { api } from '$lib/platform/api';
import { applied } from '$lib/settings/queries';

export function levelOptions(): { value: GrantLevel; label: string }[] {
  return (['view', 'edit', 'manage'] as const).map((value) => ({ value, label: levelNames[value] }));
}

/** Replaces the holder's grant on the item, if they have one. */
export function saveGrant(
  id: string,
  { holder, level, expiresAt }: Pick<Grant, 'holder' | 'level' | 'expiresAt'>,
): Promise<Grant> {
  const body = {
    level,
    expiresAt,
    ...(holder.type === 'group' ? { groupId: holder.id } : { userId: holder.id }),
  };
  return applied(api.put('/api/items/:id/grants', { params: { id }, body }));
}

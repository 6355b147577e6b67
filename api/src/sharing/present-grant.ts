import type { WorkspaceAccess } from '../access/workspace-access.js';
import type { ItemRef } from '../items/items.schemas.js';
import type { Item, Prisma } from '../platform/database/database.js';
import type { Grant } from './sharing.schemas.js';

export const WITH_HOLDER = {
  item: true,
  group: true,
  member: { select: { user: { select: { name: true } } } },
} as const;
export type GrantRow = Prisma.GrantGetPayload<{ include: typeof WITH_HOLDER }>;

export function presentGrant(access: WorkspaceAccess, grant: GrantRow, on: Item): Grant {
  const { id, level, expiresAt, group, member, userId, item } = grant;
  const holder: Grant['holder'] = group
    ? { type: 'group', id: group.id, name: group.name }
    : { type: 'member', id: userId ?? '', name: member?.user.name ?? '' };
  return { id, holder, level, expiresAt, inherited: item.id !== on.id, source: visibleRef(access, item) };
}

export function visibleRef(access: WorkspaceAccess, item: Item | undefined): ItemRef | null {
  return item && access.can('read', item) ? { id: item.id, name: item.name } : null;
}

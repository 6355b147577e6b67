import { accessProblem } from '../access/access.messages.js';
import type { Change } from '../access/access.service.js';
import { ITEM_ACTIONS, type ItemAction } from '../access/permissions.js';
import type { WorkspaceAccess } from '../access/workspace-access.js';
import type { Item } from '../platform/database/database.js';
import { SqlValues } from '../platform/database/sql-values.js';

interface Reach {
  /** `path` is everything below the item; `grantPath` stops at restricted folders, as a grant does. */
  along?: 'path' | 'grantPath';
  withTrash?: boolean;
  /** Asks about `purge` as if no folder were restricted. */
  purgeUnrestricted?: boolean;
}

/** Each thing the caller may not do at or below `item`, as "action id". */
export async function denialsBelow(
  { tx, access }: Change,
  item: Item,
  actions: readonly ItemAction[],
  { along = 'path', withTrash = false, purgeUnrestricted = false }: Reach = {},
): Promise<string[]> {
  const values = new SqlValues();
  const checks = actions.map(
    (action) =>
      `('${action}', ${access.where(action, values, purgeUnrestricted && action === 'purge' ? 'opened' : 'i')})`,
  );
  const rows = await tx.$queryRawUnsafe<{ denial: string }[]>(
    `SELECT checks.action || ' ' || i.id AS denial
     FROM items i,
       LATERAL (SELECT i.kind, i.tags, i.path, i."grantPath", i."createdById", false AS "grantsOnly") opened,
       LATERAL (VALUES ${checks.join(', ')}) checks (action, allowed)
     WHERE i."${along}" @> ${values.add([item.id])}::text[] AND checks.allowed IS NOT TRUE
       AND (${withTrash} OR i."trashedAt" IS NULL)`,
    ...values.list,
  );
  return rows.map(({ denial }) => denial);
}

/** Acting on a folder acts on all that it holds. */
export async function requireThroughout(
  change: Change,
  item: Item,
  action: ItemAction,
  reach?: Reach,
): Promise<void> {
  if (item.kind !== 'folder' || (await denialsBelow(change, item, ['read', action], reach)).length === 0)
    return;
  throw change.access.refusal(accessProblem('FOLDER_HOLDS_PROTECTED'), action, item);
}

/** Undoes `work` if it lets the caller do something new, as dropping a tag or leaving a folder can. */
export async function withoutGain(change: Change, item: Item, work: () => Promise<unknown>): Promise<void> {
  // Those who write the policies have nothing to gain by slipping round them.
  if (change.access.can('update', 'policy')) return void (await work());
  // A key's own refusals would hide what its owner gains. No grant allows `purge`, so leaving a restricted folder always would.
  const person = { ...change, access: change.access.withoutKey() };
  const denials = (): Promise<string[]> =>
    denialsBelow(person, item, ITEM_ACTIONS, { withTrash: true, purgeUnrestricted: true });
  const before = await denials();
  await work();
  if (before.length === 0) return;
  const after = new Set(await denials());
  if (before.every((denial) => after.has(denial))) return;
  throw change.access.refusal(accessProblem('LIFTS_OWN_RESTRICTION'), 'update', item);
}

/** Opening what is restricted has no end date, so it takes a right to share that has none. */
export function requireLastingShare(access: WorkspaceAccess, item: Item): void {
  access.require('share', item);
  if (access.allowedUntil('share', item))
    throw access.refusal(accessProblem('LIFTS_OWN_RESTRICTION'), 'share', item);
}

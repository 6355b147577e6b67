import { randomUUID } from 'node:crypto';
import type { Change } from '../access/access.service.js';
import type { ItemAction } from '../access/permissions.js';
import type { Item, ItemKind, Transaction } from '../platform/database/database.js';
import { notFound } from '../platform/errors/platform.messages.js';
import { fold } from '../platform/text/fold.js';
import { indexTerms } from '../platform/text/terms.js';
import { itemProblem } from './items.messages.js';

export const MAX_FOLDER_DEPTH = 32;

export type Placement = Pick<Item, 'parentId' | 'path' | 'grantPath' | 'grantsOnly'>;

/** Reads an item again under the workspace's lock, and demands `action` on it as it now stands. */
export async function lockedItem({ tx, access }: Change, id: string, action: ItemAction): Promise<Item> {
  const item =
    (await tx.item.findUnique({ where: { id, workspaceId: access.workspace.id, trashedAt: null } })) ??
    notFound();
  access.require(action, item);
  return item;
}

/** The folder that a new item of this kind may go into, or null for the top. */
export async function destination(
  { tx, access }: Change,
  parentId: string | null | undefined,
  kind: ItemKind,
): Promise<Item | null> {
  const where = { id: parentId ?? '', workspaceId: access.workspace.id, trashedAt: null };
  const parent = parentId ? ((await tx.item.findUnique({ where })) ?? notFound()) : null;
  if (parent && parent.kind !== 'folder') {
    access.require('read', parent);
    throw itemProblem('NOT_A_FOLDER');
  }
  access.requireCreate(kind, parent);
  return parent;
}

export function placeUnder(
  parent: (Placement & { id: string }) | null,
  id: string,
  restricted = false,
): Placement {
  return {
    parentId: parent?.id ?? null,
    path: [...(parent?.path ?? []), id],
    grantPath: restricted ? [id] : [...(parent?.grantPath ?? []), id],
    grantsOnly: restricted || (parent?.grantsOnly ?? false),
  };
}

export function sortKeyOf(kind: ItemKind, name: string): string {
  const natural = fold(name).replace(/\d+/g, (digits) => digits.padStart(12, '0'));
  return `${kind === 'folder' ? 0 : 1}${natural}`.slice(0, 200).toWellFormed();
}

export function nameTermsOf({ name, tags }: Pick<Item, 'name' | 'tags'>): string[] {
  return indexTerms([name, ...tags].join(' '));
}

export interface NewItem extends Pick<Item, 'kind' | 'name'> {
  id?: string;
  tags?: string[];
}

/** Adds an item with no version yet. The caller has checked `parent`. */
export async function addItem(
  { tx, record, access }: Change,
  parent: Item | null,
  fields: NewItem,
): Promise<Item> {
  const { id = randomUUID(), kind, name, tags = [] } = fields;
  const placement = placeUnder(parent, id);
  if (kind === 'folder' && placement.path.length > MAX_FOLDER_DEPTH) throw itemProblem('TOO_DEEP');

  const owners = { workspaceId: access.workspace.id, createdById: access.actor.id };
  const item = await tx.item.create({
    data: { id, kind, name, tags, sortKey: sortKeyOf(kind, name), ...owners, ...placement },
  });
  await indexName(tx, item);
  record({ action: 'item.created', target: item, details: { kind } });
  return item;
}

export async function indexName(tx: Transaction, item: Item): Promise<void> {
  await tx.$executeRaw`UPDATE items SET "nameTerms" = array_to_tsvector(${nameTermsOf(item)}::text[]) WHERE id = ${item.id}::uuid`;
}

/** Puts an item in its place, and works out again what everything below it inherits. */
export async function relocate(
  tx: Transaction,
  id: string,
  { parentId, path, grantPath, grantsOnly }: Placement,
): Promise<void> {
  const [deepest] = await tx.$queryRaw<{ depth: number | null }[]>`
    WITH RECURSIVE placed (id, "parentId", path, "grantPath", "grantsOnly") AS (
      SELECT ${id}::uuid, ${parentId}::uuid, ${path}::text[], ${grantPath}::text[], ${grantsOnly}::boolean
      UNION ALL
      SELECT child.id, above.id, above.path || child.id::text,
        CASE WHEN child.restricted THEN ARRAY[child.id::text] ELSE above."grantPath" || child.id::text END,
        child.restricted OR above."grantsOnly"
      FROM items child JOIN placed above ON child."parentId" = above.id
    ), moved AS (
      UPDATE items i SET "parentId" = p."parentId", path = p.path, "grantPath" = p."grantPath", "grantsOnly" = p."grantsOnly"
      FROM placed p WHERE i.id = p.id RETURNING i.kind, i.path
    )
    SELECT max(cardinality(path)) AS depth FROM moved WHERE kind = 'folder'`;
  if ((deepest?.depth ?? 0) > MAX_FOLDER_DEPTH) throw itemProblem('TOO_DEEP');
}

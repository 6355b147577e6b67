import type { Item } from '@duckboard/client';

/** What is known of one folder's items. */
export interface Listing {
  items?: Item[];
  hasMore: boolean;
  hasFailed: boolean;
}

interface Place {
  key: string;
  depth: number;
  /** The folder that it is shown in. For what was granted inside a closed folder, that is the top. */
  folderId: string | null;
}

export type ItemRow = Place & { type: 'item'; item: Item; position: number; siblings: number };
export type Row = ItemRow | (Place & { type: 'more' | 'failed' | 'empty' | 'new' });

interface Source {
  /** Undefined for a folder that is collapsed. */
  listingOf(folderId: string | null): Listing | undefined;
  /** The folder in which a new item is being named. */
  newIn?: string | null;
}

/** The visible tree as a flat list, which is what a virtual list and the arrow keys need. */
export function flatten({ listingOf, newIn }: Source): Row[] {
  const rows: Row[] = [];
  // While a move is being read back, an item can be in its old folder's list and its new one's.
  const seen = new Set<string>();

  function visit(folderId: string | null, depth: number): void {
    const listing = listingOf(folderId);
    if (!listing) return;
    const add = (type: Exclude<Row['type'], 'item'>): void =>
      void rows.push({ type, key: `${type}-${folderId}`, depth, folderId });
    const { items = [], hasMore, hasFailed } = listing;

    if (newIn === folderId) add('new');
    for (const [index, item] of items.entries()) {
      if (seen.has(item.id)) continue;
      seen.add(item.id);
      const siblings = hasMore ? -1 : items.length;
      rows.push({ type: 'item', key: item.id, depth, folderId, item, position: index + 1, siblings });
      if (item.kind === 'folder') visit(item.id, depth + 1);
    }
    if (hasFailed) add('failed');
    else if (hasMore || !listing.items) add('more');
    else if (items.length === 0 && folderId && newIn !== folderId) add('empty');
  }

  visit(null, 0);
  return rows;
}

import { storage } from '$lib/platform/storage';

export interface DraftOwner {
  userId: string;
  workspaceId: string;
}

/** Each page keeps drafts under its own name, so two tabs on one document never overwrite each other's. */
const PAGE = `page-${crypto.getRandomValues(new BigUint64Array(1)).join('')}`;

// The lock is held for as long as the page lives, which tells other tabs that its drafts are looked after.
void navigator.locks?.request(PAGE, () => new Promise(() => undefined));

const userPrefix = (userId: string): string => `duckboard.draft/${userId}/`;
const prefixOf = ({ userId, workspaceId }: DraftOwner): string => `${userPrefix(userId)}${workspaceId}/`;

export function ownDraftKey(owner: DraftOwner, documentId: string): string {
  return `${prefixOf(owner)}${documentId}/${PAGE}`;
}

/** The drafts of pages that are gone. */
export async function abandonedDrafts(owner: DraftOwner): Promise<{ key: string; documentId: string }[]> {
  const locks = (await navigator.locks?.query())?.held ?? [];
  const living = new Set([PAGE, ...locks.map(({ name }) => name)]);
  return storage.keys(prefixOf(owner)).flatMap((key) => {
    const [documentId = '', page] = key.split('/').slice(-2);
    return living.has(page) ? [] : [{ key, documentId }];
  });
}

export function draftKeysOf(userId: string): string[] {
  return storage.keys(userPrefix(userId));
}

import { hashOf, type ChainHead, type ChainLink } from './seal.js';

export type BreakReason = 'changed' | 'removed' | 'inserted' | 'reordered' | 'truncated';

export interface ChainBreak {
  brokenAt: number;
  reason: BreakReason;
}

/** How many entries in a row may be removed, with the rest renumbered, and still be named as a removal. */
const MAX_RENUMBERING = 1000;

function wasRenumbered(entry: ChainLink): boolean {
  for (let gap = 1; gap <= MAX_RENUMBERING; gap++) {
    if (hashOf({ ...entry, sequence: entry.sequence + gap }) === entry.hash) return true;
  }
  return false;
}

/**
 * Names what happened at `suspect`, the first entry that does not follow `head`. It goes by the hashes, since
 * whoever edits a table can renumber it, and reads on through `rest` to see whether the true successor turns up.
 */
export async function diagnose(
  head: ChainHead & { previousHash?: string },
  suspect: ChainLink,
  rest: AsyncIterable<readonly ChainLink[]>,
): Promise<ChainBreak> {
  const brokenAt = head.sequence + 1;
  if (typeof suspect.hash !== 'string') return { brokenAt, reason: 'changed' };
  if (suspect.hash === head.hash) return { brokenAt, reason: 'inserted' };
  // Two entries claim one parent, and the chain goes on from the second.
  if (suspect.previousHash === head.previousHash) return { brokenAt: head.sequence, reason: 'inserted' };

  let successorFollows = false;
  let parentFollows = false;
  for await (const batch of rest) {
    successorFollows ||= batch.some(({ previousHash }) => previousHash === head.hash);
    parentFollows ||= batch.some(({ hash }) => hash === suspect.previousHash);
    if (successorFollows && parentFollows) return { brokenAt, reason: 'reordered' };
  }
  if (successorFollows) return { brokenAt, reason: 'inserted' };
  if (suspect.previousHash === head.hash) return { brokenAt, reason: 'changed' };
  if (suspect.sequence < brokenAt) return { brokenAt, reason: 'inserted' };
  if (suspect.sequence > brokenAt || wasRenumbered(suspect)) return { brokenAt, reason: 'removed' };
  // An intact entry that points elsewhere means the one before it was changed and hashed again.
  const intact = hashOf(suspect) === suspect.hash;
  return { brokenAt: intact ? Math.max(head.sequence, 1) : brokenAt, reason: 'changed' };
}

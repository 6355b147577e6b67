import type { Change } from '../access/access.service.js';
import type { NewVersion } from '../items/versions.js';
import type { Item } from '../platform/database/database.js';

const MAX_PAUSE_MS = 10 * 60_000;
const MAX_RUN_MS = 60 * 60_000;
/** Folded versions stay this long, for the stale tab that needs one as a merge base. */
const KEPT_BASES = 20;
/** Below this size, losing half a text is ordinary editing. */
const WORTH_KEEPING_BYTES = 200n;

/**
 * Folds the author's previous save into the one about to be made, so that a run of autosaves is one
 * entry in the history. Returns the run that the new version belongs to.
 */
export async function continueRun(
  { tx, access }: Change,
  item: Item,
  size: bigint,
): Promise<Pick<NewVersion, 'runStartedAt' | 'interleaved'>> {
  const now = Date.now();
  const previous = await tx.version.findFirst({
    where: { itemId: item.id, authorId: access.actor.id, number: { gt: item.version - KEPT_BASES } },
    orderBy: { number: 'desc' },
    omit: { content: true },
  });
  const continues =
    previous?.runStartedAt &&
    now - previous.createdAt.getTime() < MAX_PAUSE_MS &&
    now - previous.runStartedAt.getTime() < MAX_RUN_MS &&
    // A large deletion may be a slip, so what stood before it stays in the history.
    !(previous.size > WORTH_KEEPING_BYTES && size * 2n < previous.size);
  if (!continues) return { runStartedAt: new Date(now), interleaved: false };

  // What the author had when someone else first joined in stays too. After that, both runs fold.
  const joined = previous.number < item.version;
  if (!joined || previous.interleaved) {
    await tx.$executeRaw`
      WITH dropped AS (
        DELETE FROM versions WHERE "itemId" = ${item.id}::uuid AND superseded AND number <= ${item.version - KEPT_BASES}
      )
      UPDATE versions SET superseded = true WHERE "itemId" = ${item.id}::uuid AND number = ${previous.number}`;
  }
  return { runStartedAt: previous.runStartedAt, interleaved: joined || previous.interleaved };
}

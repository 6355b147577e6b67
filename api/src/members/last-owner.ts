import type { Transaction } from '../platform/database/database.js';

/** Ask it while holding the workspace's chain, so that two owners cannot each rely on the other. */
export async function isLastOwner(tx: Transaction, workspaceId: string, userId: string): Promise<boolean> {
  const owners = await tx.member.findMany({
    where: { workspaceId, role: 'owner' },
    select: { userId: true },
    take: 2,
  });
  return owners.length === 1 && owners[0]?.userId === userId;
}

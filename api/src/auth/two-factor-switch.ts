import type { User } from '../platform/database/database.js';
import type { JournalChange } from '../platform/journal/journal.js';

export async function switchTwoFactor({ tx, record }: JournalChange, user: User, on: boolean): Promise<void> {
  const data = on ? { twoFactor: true } : { twoFactor: false, totpSecret: null, recoveryHashes: [] };
  await tx.user.update({ where: { id: user.id }, data });
  // Policies can ask about 2FA, so the user's compiled rules are now out of date.
  const where = { members: { some: { userId: user.id } } };
  await tx.workspace.updateMany({ where, data: { accessVersion: { increment: 1 } } });
  record({ action: on ? 'user.twoFactorEnabled' : 'user.twoFactorDisabled', target: user });
}

import { secureRandomHex, sha256 } from '@duckboard/security';
import type { Config } from '../platform/config/config.js';
import type { User } from '../platform/database/database.js';
import type { JournalChange } from '../platform/journal/journal.js';

const LIFETIME_MS = 60 * 60_000;

/** A link that sets the user's password once. It replaces any earlier one. */
export async function issueResetLink(
  { tx, record }: JournalChange,
  config: Config,
  user: User,
): Promise<string> {
  const token = secureRandomHex(32);
  const reset = { hash: sha256(token), expiresAt: new Date(Date.now() + LIFETIME_MS) };
  await tx.passwordReset.upsert({
    where: { userId: user.id },
    create: { userId: user.id, ...reset },
    update: reset,
  });
  record({ action: 'user.resetIssued', target: user });
  return `${config.origin}/reset/${token}`;
}

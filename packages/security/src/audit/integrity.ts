import { IntegrityError } from '../errors.js';
import { FileStorageAdapter } from './file-storage.js';
import { LogFiles } from './log-files.js';
import type { ChainLink } from './seal.js';
import type { AuditStorageAdapter } from './storage.js';
import { verifyChain, type Verification, type VerifyOptions } from './verify.js';

/** A crash in mid-rotation can leave behind entries that the anchor has already passed. */
async function* skipThrough(
  sequence: number,
  batches: AsyncIterable<ChainLink[]>,
): AsyncGenerator<ChainLink[]> {
  let begun = sequence === 0;
  for await (const batch of batches) {
    yield batch.filter((entry) => (begun ||= !(entry.sequence <= sequence)));
  }
}

/** Verifies a log file with its rotated parts, streaming, or all that an adapter holds from its first entry on. */
export async function verifyAuditIntegrity(
  source: string | AuditStorageAdapter<ChainLink>,
  hmacSecret?: string,
  options: Pick<VerifyOptions, 'checkpoint' | 'onProgress'> = {},
): Promise<Verification> {
  if (typeof source !== 'string' && !(source instanceof FileStorageAdapter)) {
    return verifyChain([await source.readAll()], { ...options, hmacSecret });
  }
  const path = typeof source === 'string' ? source : source.filePath;
  const log = new LogFiles(path);
  const files = await log.list();
  if (files.length === 0) throw new IntegrityError(`There is no audit log at ${path}.`);
  const after = await log.anchor();
  return verifyChain(skipThrough(after.sequence, log.read(files)), { ...options, hmacSecret, after });
}

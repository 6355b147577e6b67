import { verifyCheckpoint, type Checkpoint } from './checkpoint.js';
import type { BreakReason } from './diagnose.js';
import { readEntries, type Lines } from './json-lines.js';
import { GENESIS, type ChainHead, type ChainLink } from './seal.js';
import { verifyChain, type Verification, type VerifyOptions } from './verify.js';

export interface ExportVerification extends Omit<Verification, 'reason'> {
  /** `signature`: the closing checkpoint was not signed by this key. */
  reason?: BreakReason | 'signature';
  /** The closing checkpoint, once its signature has passed. Check that its `chain` is the one you expect. */
  checkpoint?: Checkpoint;
}

/** Verifies JSON Lines that hold one sealed entry a line and end with `{ "checkpoint": ... }`. */
export async function verifyAuditExport(
  lines: Lines,
  publicKeyPem: string,
  options: Pick<VerifyOptions, 'checkpoint' | 'onProgress'> = {},
): Promise<ExportVerification> {
  const seen: { head: ChainHead; closing?: unknown } = { head: GENESIS };
  const batches = readEntries(lines, (line) => {
    const closes = 'checkpoint' in line && !('hash' in line);
    if (closes) seen.closing = line.checkpoint;
    else seen.head = line as ChainLink;
    return closes;
  });
  const result = await verifyChain(batches, options);
  if (!result.valid) return result;

  const { entries } = result;
  if (seen.closing === undefined)
    return { valid: false, entries, brokenAt: entries + 1, reason: 'truncated' };
  if (!verifyCheckpoint(seen.closing, publicKeyPem)) return { valid: false, entries, reason: 'signature' };

  const checkpoint = seen.closing as Checkpoint;
  const broken = (brokenAt: number, reason: BreakReason): ExportVerification => ({
    valid: false,
    entries,
    brokenAt,
    reason,
    checkpoint,
  });
  if (entries < checkpoint.sequence) return broken(entries + 1, 'truncated');
  if (entries > checkpoint.sequence) return broken(checkpoint.sequence + 1, 'inserted');
  if (entries > 0 && seen.head.hash !== checkpoint.hash) return broken(entries, 'changed');
  return { valid: true, entries, checkpoint };
}

import { Injectable } from '@nestjs/common';
import { Chores } from '../chores.js';
import { Database, type Blob, type Transaction } from '../database/database.js';
import { Log } from '../logging/log.js';
import { Meter } from './measure.js';
import { Storage, type Bytes, type Digest } from './storage.js';
import { storageProblem } from './storage.messages.js';

/** While a session holds this advisory lock, no stored bytes are removed. A backup takes it. */
export const KEEP_BLOBS_LOCK = 72707370;

const HOLD_MS = 24 * 3_600_000;
const SWEEP_BATCH = 100;

export interface StoredBlob extends Digest {
  id: string;
}

export function heldFromNow(): Date {
  return new Date(Date.now() + HOLD_MS);
}

/**
 * Ties stored bytes to the database. A blob's row is written before its first byte and deleted with its last,
 * so whatever a crash leaves behind is found and swept.
 */
@Injectable()
export class Blobs {
  constructor(
    private readonly db: Database,
    private readonly storage: Storage,
    private readonly log: Log,
    chores: Chores,
  ) {
    chores.add('unused files', () => this.sweep());
  }

  reserve(workspaceId: string): Promise<Blob> {
    return this.db.blob.create({ data: { workspaceId, heldUntil: heldFromNow() } });
  }

  /** Stores the bytes. They are kept for a day unless a version claims them. */
  async store(workspaceId: string, bytes: Bytes): Promise<StoredBlob> {
    const { id } = await this.reserve(workspaceId);
    const meter = new Meter();
    await this.discardOnFailure([id], () => this.storage.put(id, meter.watch(bytes)));
    return { id, ...meter.digest() };
  }

  /** From here on the blob lives as long as some version points at it. */
  async claim(tx: Transaction, { id, size, sha256 }: StoredBlob): Promise<void> {
    const { count } = await tx.blob.updateMany({ where: { id }, data: { size, sha256, heldUntil: null } });
    if (count === 0) throw storageProblem('UPLOAD_CLOSED');
  }

  async discardOnFailure<T>(ids: string[], work: () => Promise<T>): Promise<T> {
    try {
      return await work();
    } catch (error) {
      await this.discard(ids);
      throw error;
    }
  }

  /** Ends the hold on blobs that no version has claimed, and removes them. */
  async discard(ids: string[]): Promise<void> {
    const where = { id: { in: ids }, heldUntil: { not: null } };
    await this.db.blob.updateMany({ where, data: { heldUntil: new Date(0) } });
    await this.sweep(ids);
  }

  /** Removes what nothing needs. It never fails: what is left waits for the next round. */
  async sweep(only?: string[]): Promise<void> {
    try {
      while ((await this.db.$transaction((tx) => this.sweepBatch(tx, only ?? null))) === SWEEP_BATCH);
    } catch (error) {
      this.log.write('warn', 'unused files were not removed', { reason: (error as Error).message });
    }
  }

  private async sweepBatch(tx: Transaction, only: string[] | null): Promise<number> {
    // Rows go first: should a version have claimed one meanwhile, the foreign key stops us before any byte is lost.
    const swept = await tx.$queryRaw<Pick<Blob, 'id' | 'partsId'>[]>`
      DELETE FROM blobs WHERE id IN (
        SELECT id FROM blobs b
        WHERE (SELECT pg_try_advisory_xact_lock_shared(${KEEP_BLOBS_LOCK}::bigint))
          AND (${only}::uuid[] IS NULL OR id = ANY(${only}::uuid[]))
          AND ("heldUntil" IS NULL OR "heldUntil" < now())
          AND NOT EXISTS (SELECT FROM versions v WHERE v."blobId" = b.id)
        LIMIT ${SWEEP_BATCH} FOR UPDATE SKIP LOCKED
      ) RETURNING id, "partsId"`;
    for (const { id, partsId } of swept) {
      if (partsId) await this.storage.dropParts(id, partsId);
      await this.storage.remove(id);
    }
    return swept.length;
  }
}

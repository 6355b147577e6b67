import { EventEmitter, on } from 'node:events';
import {
  createCheckpointSigner,
  GENESIS,
  verifyChain,
  verifyCheckpoint,
  type ChainHead,
  type CheckpointSigner,
  type VerifyOptions,
} from '@duckboard/security';
import { Injectable } from '@nestjs/common';
import { Config } from '../platform/config/config.js';
import { AuditLog, type SealedEntry } from './audit-log.js';
import { auditProblem } from './audit.messages.js';
import type { Checkpoint, Verification, VerifyProgress } from './audit.schemas.js';

/** Verifies a chain, and signs what has verified. */
@Injectable()
export class AuditProof {
  private readonly signer: CheckpointSigner;
  private readonly hmacSecret: string;

  constructor(
    private readonly log: AuditLog,
    config: Config,
  ) {
    this.signer = createCheckpointSigner(config.secret('checkpoint'));
    this.hmacSecret = config.secret('audit');
  }

  get publicKey(): string {
    return this.signer.publicKey;
  }

  verify(chain: string, checkpoint?: Checkpoint): Promise<Verification> {
    if (checkpoint && (checkpoint.chain !== chain || !verifyCheckpoint(checkpoint, this.publicKey))) {
      throw auditProblem('CHECKPOINT_INVALID');
    }
    return this.check(this.log.batches(chain), { checkpoint });
  }

  async *verifyWithProgress(chain: string, left: AbortSignal): AsyncGenerator<VerifyProgress> {
    const total = await this.log.length(chain);
    const progress = new EventEmitter();
    const counts = on(progress, 'entries', { close: ['done'] }) as AsyncIterable<[number]>;
    const onProgress = (entries: number): void => {
      left.throwIfAborted();
      progress.emit('entries', entries);
    };
    const verifying = this.check(this.log.batches(chain), { onProgress });
    void Promise.allSettled([verifying]).then(() => progress.emit('done'));

    for await (const [entries] of counts) yield { data: { entries, total: Math.max(entries, total) } };
    // Without a result the client asks again, and gets the failure as a problem.
    const result = await verifying.catch(() => undefined);
    if (result) yield { data: { entries: result.entries, total: Math.max(result.entries, total), result } };
  }

  /** The whole chain is verified first: a signature on a rewritten chain would vouch for it. */
  async checkpoint(chain: string): Promise<Checkpoint> {
    let head: ChainHead = GENESIS;
    async function* watched(batches: AsyncIterable<SealedEntry[]>): AsyncGenerator<SealedEntry[]> {
      for await (const batch of batches) {
        head = batch.at(-1) ?? head;
        yield batch;
      }
    }
    const { brokenAt } = await this.check(watched(this.log.batches(chain)));
    if (brokenAt !== undefined) throw auditProblem('AUDIT_BROKEN', { params: { sequence: brokenAt } });
    return this.signer.sign({ chain, ...head });
  }

  /** JSON Lines. A broken chain is still handed out, as evidence, but without the closing signature. */
  async *signedLines(chain: string): AsyncGenerator<string> {
    let head: ChainHead = GENESIS;
    let sound = true;
    for await (const batch of this.log.batches(chain)) {
      sound &&= (await this.check([batch], { after: head })).valid;
      head = batch.at(-1) ?? head;
      yield batch.map(({ hmac: _, ...entry }) => `${JSON.stringify(entry)}\n`).join('');
    }
    if (sound) yield `${JSON.stringify({ checkpoint: this.signer.sign({ chain, ...head }) })}\n`;
  }

  private check(
    batches: Parameters<typeof verifyChain>[0],
    options: VerifyOptions = {},
  ): Promise<Verification> {
    return verifyChain(batches, { ...options, hmacSecret: this.hmacSecret });
  }
}

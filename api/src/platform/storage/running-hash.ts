import { open } from 'node:fs/promises';
import { Meter } from './measure.js';
import { partLength, type Digest, type PartedObject } from './storage.js';

const BUFFER_BYTES = 2 ** 20;

/** Hashes a file's parts in order while later ones are still arriving, so that little is left for the end. */
export class RunningHash {
  private readonly meter = new Meter();
  private readonly stored = new Set<number>();
  private next = 1;
  private work = Promise.resolve();

  constructor(
    private readonly path: string,
    private readonly object: PartedObject,
  ) {}

  include(partNumber: number): void {
    this.stored.add(partNumber);
    this.work = this.work.then(() => this.advance());
    // A failure is reported by `digest`.
    this.work.catch(() => undefined);
  }

  async digest(): Promise<Digest> {
    await this.work;
    return this.meter.digest();
  }

  private async advance(): Promise<void> {
    if (!this.stored.has(this.next)) return;
    const file = await open(this.path);
    const buffer = Buffer.allocUnsafe(BUFFER_BYTES);
    try {
      for (; this.stored.has(this.next); this.next++) {
        const end = this.meter.size + partLength(this.object, this.next);
        while (this.meter.size < end) {
          const { bytesRead } = await file.read(
            buffer,
            0,
            Math.min(BUFFER_BYTES, end - this.meter.size),
            this.meter.size,
          );
          if (bytesRead === 0) throw new Error(`${this.path} is shorter than its parts.`);
          this.meter.add(buffer.subarray(0, bytesRead));
        }
      }
    } finally {
      await file.close();
    }
  }
}

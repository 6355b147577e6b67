import type { Intent, Part } from '../core/api.js';
import { toUploadError, UploadError } from '../core/errors.js';
import type { Strategy, StrategyContext } from '../core/strategy.js';
import { assertAccepted } from './refusal.js';

export interface MultipartIntent extends Intent {
  strategy: 'multipart';
  /** Bytes in every part but the last. */
  partSize: number;
}

interface Cursor {
  parts: Part[];
  /** `completeMultipart` was called and may have worked, after which a server lists no parts. */
  joining?: boolean;
}

/** One attempt at the parts that are still missing. */
class MultipartAttempt {
  private readonly stored = new Map<number, Part>();
  private readonly inFlight = new Map<number, number>();
  private readonly upload: Pick<Intent, 'fileId' | 'uploadId'>;
  private readonly partCount: number;
  private storedBytes = 0;

  constructor(private readonly context: StrategyContext<MultipartIntent, Cursor>) {
    const { fileId, uploadId, partSize } = context.intent;
    if (!Number.isInteger(partSize) || partSize < 1)
      throw new UploadError('protocol', 'A "multipart" intent needs a partSize.');
    this.upload = { fileId, uploadId };
    // An empty file is one empty part.
    this.partCount = Math.max(1, Math.ceil(context.file.size / partSize));
  }

  async run(concurrency: number): Promise<void> {
    await this.recall();
    const numbers = Array.from({ length: this.partCount }, (_, index) => index + 1);
    const missing = numbers.filter((partNumber) => !this.stored.has(partNumber)).values();
    const failures: unknown[] = [];

    // After a failure no part begins, but those under way finish, so their bytes are not sent twice.
    const work = async (): Promise<void> => {
      for (const partNumber of missing) {
        await this.send(partNumber).catch((error: unknown) => failures.push(error));
        if (failures.length > 0) return;
      }
    };
    await Promise.all(Array.from({ length: concurrency }, work));
    if (failures.length > 0) throw failures[0];
    await this.join();
  }

  private range(partNumber: number): { start: number; size: number } {
    const { file, intent } = this.context;
    const start = (partNumber - 1) * intent.partSize;
    return { start, size: Math.min(intent.partSize, file.size - start) };
  }

  private async recall(): Promise<void> {
    const { api, cursor } = this.context;
    const parts =
      cursor && !cursor.joining && api.listParts ? await api.listParts(this.upload) : cursor?.parts;
    for (const { partNumber, etag, size } of parts ?? []) {
      const whole = size === undefined || size === this.range(partNumber).size;
      if (whole && partNumber >= 1 && partNumber <= this.partCount) this.keep({ partNumber, etag });
    }
    this.save();
    this.report();
  }

  private async send(partNumber: number): Promise<void> {
    const { api, file, transport, signal } = this.context;
    if (!api.signPart) throw new UploadError('protocol', 'Multipart uploads need api.signPart.');
    const { start, size } = this.range(partNumber);
    const onProgress = (fraction: number): void => {
      this.inFlight.set(partNumber, Math.round(fraction * size));
      this.report();
    };

    signal.throwIfAborted();
    const { url, headers } = await api.signPart({ ...this.upload, partNumber });
    const response = await transport({
      method: 'PUT',
      url,
      headers,
      body: file.slice(start, start + size),
      signal,
      onProgress,
    });
    this.inFlight.delete(partNumber);
    assertAccepted(response);
    const etag = response.header('etag');
    if (!etag)
      throw new UploadError(
        'protocol',
        'A part was answered without an ETag. Across origins, CORS must expose that header.',
      );
    this.keep({ partNumber, etag });
    this.save();
    this.report();
  }

  private async join(): Promise<void> {
    const { api, signal } = this.context;
    signal.throwIfAborted();
    this.save(true);
    const parts = [...this.stored.values()].sort((a, b) => a.partNumber - b.partNumber);
    try {
      await api.completeMultipart?.({ ...this.upload, parts });
    } catch (error) {
      // A plain refusal means that the parts were not joined, so the next attempt asks which are there.
      if (!toUploadError(error).retryable) this.save();
      throw error;
    }
  }

  private keep(part: Part): void {
    if (!this.stored.has(part.partNumber)) this.storedBytes += this.range(part.partNumber).size;
    this.stored.set(part.partNumber, part);
  }

  private save(joining = false): void {
    this.context.saveCursor({ parts: [...this.stored.values()], joining }, this.storedBytes);
  }

  private report(): void {
    this.context.reportProgress(
      [...this.inFlight.values()].reduce((sum, bytes) => sum + bytes, this.storedBytes),
    );
  }
}

/** PUTs the file in parts, S3's way, and resumes from those that arrived. */
export function multipartStrategy({ concurrency = 4 } = {}): Strategy<MultipartIntent, Cursor> {
  if (!Number.isInteger(concurrency) || concurrency < 1)
    throw new RangeError('concurrency must be at least 1.');
  return {
    id: 'multipart',
    resumable: true,
    start: (context) => new MultipartAttempt(context).run(concurrency),
  };
}

import { appendFile, mkdir, readFile, truncate } from 'node:fs/promises';
import { dirname, resolve } from 'node:path';
import { z } from 'zod';
import { parseConfig } from '../config.js';
import { IntegrityError } from '../errors.js';
import { LogFiles } from './log-files.js';
import type { ChainLink } from './seal.js';
import type { AuditEntry, AuditStorageAdapter } from './storage.js';
import { takeTurns } from './turns.js';

export interface FileStorageOptions {
  filePath: string;
  /** Bytes after which a new file begins: 10 MiB by default. */
  maxFileSize?: number;
  /** Files to keep, the current one included: 5 by default. Older entries are deleted. */
  maxFiles?: number;
}

const schema = z.object({
  filePath: z.string().min(1),
  maxFileSize: z
    .int()
    .positive()
    .default(10 * 1024 * 1024),
  maxFiles: z.int().min(2).default(5),
});

/** JSON Lines, flushed to disk entry by entry. One process writes to a path. */
export class FileStorageAdapter<Entry extends ChainLink = AuditEntry> implements AuditStorageAdapter<Entry> {
  readonly filePath: string;
  private readonly config: z.output<typeof schema>;
  private readonly files: LogFiles;
  private readonly inTurn = takeTurns();
  private tail?: { size: number; last: Entry | null };

  constructor(options: FileStorageOptions) {
    this.config = parseConfig('FileStorageAdapter', schema, options);
    this.filePath = resolve(this.config.filePath);
    this.files = new LogFiles(this.filePath);
  }

  append(entry: Entry): Promise<void> {
    return this.inTurn(async () => {
      const line = Buffer.from(`${JSON.stringify(entry)}\n`);
      const { size } = await this.open();
      // Forgotten until the write succeeds, so that a failed one is repaired on the next call.
      this.tail = undefined;
      const full = size > 0 && size + line.length > this.config.maxFileSize;
      if (full) await this.files.rotate(this.config.maxFiles);
      await appendFile(this.files.path, line, { mode: 0o600, flush: true });
      this.tail = { size: (full ? 0 : size) + line.length, last: entry };
    });
  }

  readAll(): Promise<Entry[]> {
    return this.inTurn(async () => {
      await this.open();
      const entries: Entry[] = [];
      for await (const batch of this.files.read(await this.files.list())) entries.push(...(batch as Entry[]));
      return entries;
    });
  }

  getLastEntry(): Promise<Entry | null> {
    return this.inTurn(async () => (await this.open()).last);
  }

  /** Waits for the writes under way. */
  close(): Promise<void> {
    return this.inTurn(async () => {
      this.tail = undefined;
    });
  }

  private async open(): Promise<{ size: number; last: Entry | null }> {
    if (this.tail) return this.tail;
    const { path } = this.files;
    await mkdir(dirname(path), { recursive: true });
    await appendFile(path, '', { mode: 0o600 });
    const bytes = await readFile(path);
    // A line with no end was cut short by a crash, and its append never succeeded.
    const size = bytes.lastIndexOf('\n') + 1;
    if (size < bytes.length) await truncate(path, size);

    const last = await this.files.lastEntry(await this.files.list());
    if (last && !Number.isInteger(last.sequence))
      throw new IntegrityError(`The last entry of ${path} is damaged.`);
    return (this.tail = { size, last: last as Entry | null });
  }
}

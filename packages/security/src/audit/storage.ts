import type { ChainLink } from './seal.js';

/** One HTTP request, as the audit middleware records it. */
export interface AuditEntry extends ChainLink {
  id: string;
  timestamp: string;
  userId: string | null;
  role: string | null;
  ip: string | null;
  method: string;
  route: string;
  body: unknown;
  /** 499 when the client left before the answer was sent. */
  statusCode: number;
}

/** Must give entries back exactly as it received them, in the order of their `sequence`. */
export interface AuditStorageAdapter<Entry extends ChainLink = AuditEntry> {
  append(entry: Entry): Promise<void>;
  readAll(): Promise<Entry[]>;
  getLastEntry(): Promise<Entry | null>;
  close(): Promise<void>;
}

export class MemoryStorageAdapter<
  Entry extends ChainLink = AuditEntry,
> implements AuditStorageAdapter<Entry> {
  private readonly entries: Entry[] = [];

  async append(entry: Entry): Promise<void> {
    this.entries.push(structuredClone(entry));
  }

  async readAll(): Promise<Entry[]> {
    return structuredClone(this.entries);
  }

  async getLastEntry(): Promise<Entry | null> {
    return structuredClone(this.entries.at(-1) ?? null);
  }

  close(): Promise<void> {
    return Promise.resolve();
  }
}

import type { Intent, UploadApi } from './api.js';
import type { Transport } from './transport.js';

export interface StrategyContext<I extends Intent = Intent, Cursor = unknown> {
  file: File;
  intent: I;
  api: Omit<UploadApi<never, unknown>, 'createIntent'>;
  transport: Transport;
  /** Aborts on pause and cancel. */
  signal: AbortSignal;
  /** What an earlier attempt passed to `saveCursor`. */
  cursor: Cursor | undefined;
  reportProgress(uploadedBytes: number): void;
  /** Records where to resume. An attempt that raises `storedBytes` earns the upload a fresh set of attempts. */
  saveCursor(cursor: Cursor, storedBytes: number): void;
}

/** A way to move a file's bytes. The intent's `strategy` picks one by its `id`. */
export interface Strategy<I extends Intent = Intent, Cursor = unknown> {
  id: string;
  resumable: boolean;
  start(context: StrategyContext<I, Cursor>): Promise<void>;
}

export interface StrategyRegistry {
  get(id: string): Strategy | undefined;
  set<I extends Intent, Cursor>(strategy: Strategy<I, Cursor>): void;
}

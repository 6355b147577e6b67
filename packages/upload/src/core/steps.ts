import { batch } from '@duckboard/state';
import type { Intent, UploadApi } from './api.js';
import type { UploadConfig } from './config.js';
import { toUploadError, UploadError } from './errors.js';
import { workPhase, type Item } from './item.js';
import type { Machine } from './machine.js';
import { createProgressMeter } from './progress.js';
import type { StrategyRegistry } from './strategy.js';
import type { Transport } from './transport.js';

export interface Engine {
  machine: Machine;
  api: UploadApi<unknown, unknown>;
  strategies: StrategyRegistry;
  transport: Transport;
  config: UploadConfig;
}

/** One stretch of network work. After `signal` aborts, it leaves the item alone. */
export type Step = (engine: Engine, item: Item, signal: AbortSignal) => Promise<void>;

const OFFLINE_POLL_MS = 2000;

export async function discardIntent({ api }: Engine, intent: Intent | undefined): Promise<void> {
  try {
    if (intent) await api.abort?.({ fileId: intent.fileId, uploadId: intent.uploadId });
  } catch {
    // The upload is over for the user either way, and a server must sweep what clients abandon.
  }
}

export const createIntent: Step = async (
  engine,
  { localId, purpose, contentType, size, name, meta },
  signal,
) => {
  const { machine, api } = engine;
  const intent = await api.createIntent({ purpose, contentType, size, filename: name, meta });
  if (signal.aborted) return discardIntent(engine, intent);
  batch(() => {
    machine.move(localId, 'ready', { intent, failures: 0 });
    if (machine.get(localId)?.started) machine.move(localId, 'queued');
  });
};

/** To a transport, a file that was changed or deleted looks like a lost connection. */
async function assertReadable(file: File): Promise<void> {
  try {
    await file.slice(0, 1).arrayBuffer();
  } catch (cause) {
    throw new UploadError('file_unreadable', 'The file was changed, moved or deleted. Choose it again.', {
      cause,
    });
  }
}

export const transfer: Step = async ({ machine, api, strategies, transport, config }, item, signal) => {
  const { localId, file, intent, cursor, size } = item;
  const strategy = intent && strategies.get(intent.strategy);
  if (!file || !strategy)
    throw new UploadError('protocol', `No strategy "${intent?.strategy}" is registered.`);

  machine.move(localId, 'uploading');
  const reportProgress = createProgressMeter(config.progressThrottleMs, signal, (progress) =>
    machine.patch(localId, progress),
  );
  let furthest = item.storedBytes;
  function saveCursor(cursor: unknown, storedBytes: number): void {
    if (signal.aborted || !strategy?.resumable) return;
    const advanced = storedBytes > furthest;
    furthest = Math.max(furthest, storedBytes);
    machine.patch(localId, { cursor, storedBytes: furthest, ...(advanced && { failures: 0 }) });
  }

  try {
    await strategy.start({ file, intent, api, transport, signal, cursor, reportProgress, saveCursor });
  } catch (error) {
    if (!signal.aborted) await assertReadable(file);
    throw error;
  }
  if (signal.aborted) return;
  machine.move(localId, 'completing', { sent: true, storedBytes: size, uploadedBytes: size, failures: 0 });
};

export const complete: Step = async ({ machine, api }, { localId, intent }, signal) => {
  if (!intent) throw new UploadError('protocol', 'The upload has no intent to complete.');
  const result = await api.complete({ fileId: intent.fileId });
  if (!signal.aborted) machine.move(localId, 'completed', { result, cursor: undefined });
};

/** Schedules another attempt, or gives up. Time spent offline uses no attempts. */
export function handleFailure({ machine, config }: Engine, localId: string, cause: unknown): void {
  const item = machine.get(localId);
  if (!item) return;
  const error = toUploadError(cause);
  const offline = error.code === 'network' && typeof navigator !== 'undefined' && navigator.onLine === false;
  const failures = item.failures + (offline ? 0 : 1);
  const retryDelay = (): number | null =>
    failures < config.maxAttempts ? config.retryPolicy({ error, attempt: failures }) : null;
  const delay = offline ? OFFLINE_POLL_MS : retryDelay();
  if (delay === null) {
    machine.move(localId, 'error', { error, failures });
    return;
  }
  const waiting = { error, failures, retryAt: Date.now() + Math.max(delay, error.retryAfterMs ?? 0) };
  if (item.phase === workPhase(item)) machine.patch(localId, waiting);
  else machine.move(localId, workPhase(item), waiting);
}

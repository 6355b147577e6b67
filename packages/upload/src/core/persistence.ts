import { batch } from '@duckboard/state';
import { isFinished, restoreItem, type Item, type PersistedUpload } from './item.js';
import type { Machine } from './machine.js';

export interface Persistence {
  load(): Promise<PersistedUpload<unknown>[]>;
  save(upload: PersistedUpload<unknown>): Promise<void>;
  remove(localId: string): Promise<void>;
}

export function memoryPersistence(): Persistence {
  const uploads = new Map<string, PersistedUpload<unknown>>();
  return {
    load: async () => structuredClone([...uploads.values()]),
    save: async (upload) => void uploads.set(upload.localId, structuredClone(upload)),
    remove: async (localId) => void uploads.delete(localId),
  };
}

function toPersisted(item: Item): PersistedUpload<unknown> {
  const {
    localId,
    purpose,
    name,
    size,
    contentType,
    lastModified,
    addedAt,
    intent,
    cursor,
    storedBytes,
    sent,
  } = item;
  // Through JSON, because a framework's reactive proxy cannot be cloned into IndexedDB.
  const meta: unknown = JSON.parse(JSON.stringify(item.meta));
  return {
    localId,
    purpose,
    meta,
    name,
    size,
    contentType,
    lastModified,
    addedAt,
    intent,
    cursor,
    storedBytes,
    sent,
  };
}

function isIntact(value: unknown): boolean {
  const { localId, purpose, name, size, storedBytes } = (value ?? {}) as Partial<PersistedUpload>;
  return (
    [localId, purpose, name].every((text) => typeof text === 'string') &&
    [size, storedBytes].every(Number.isFinite)
  );
}

/** A file that was refused before it had an intent has nothing to resume. */
function isWorthKeeping(item: Item | undefined): item is Item {
  return (
    !!item && !isFinished(item) && (!!item.intent || (item.phase !== 'validating' && item.phase !== 'error'))
  );
}

/** Restores unfinished uploads as paused, and mirrors later changes. A failing store never fails an upload. */
export async function persist(
  machine: Machine,
  persistence: Persistence,
  onError: (error: unknown) => void,
): Promise<void> {
  const stale = new Set<string>();
  let writing = false;

  // One write at a time and always of the latest state, so an old save never lands after a removal.
  async function writeStale(): Promise<void> {
    writing = true;
    for (const localId of stale) {
      stale.delete(localId);
      const item = machine.get(localId);
      try {
        await (isWorthKeeping(item) ? persistence.save(toPersisted(item)) : persistence.remove(localId));
      } catch (error) {
        onError(error);
      }
    }
    writing = false;
  }

  machine.observe((before, after) => {
    // A new item is still being validated, and a restored one is already stored.
    if (!before) return;
    const moved =
      before.intent !== after?.intent || before.cursor !== after?.cursor || before.sent !== after?.sent;
    if (!moved && isWorthKeeping(before) === isWorthKeeping(after)) return;
    stale.add(before.localId);
    if (!writing) void writeStale();
  });

  try {
    const stored = (await persistence.load()).filter(isIntact).sort((a, b) => a.addedAt - b.addedAt);
    batch(() => {
      for (const upload of stored) if (!machine.get(upload.localId)) machine.add(restoreItem(upload));
    });
  } catch (error) {
    onError(error);
  }
}

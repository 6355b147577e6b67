import type { UploadResult } from './api.js';
import type { UploadError } from './errors.js';
import type { Item } from './item.js';
import type { Machine } from './machine.js';

type Ending<Result> =
  | { status: 'completed'; result: Result }
  | { status: 'error'; error: UploadError }
  | { status: 'canceled' | 'missing' };

export type Outcome<Result = UploadResult> = { localId: string } & Ending<Result>;

function endingOf(item: Item | undefined): Ending<unknown> | undefined {
  if (!item) return { status: 'missing' };
  if (item.phase === 'completed') return { status: 'completed', result: item.result };
  if (item.phase === 'error' && item.error) return { status: 'error', error: item.error };
  return item.phase === 'canceled' ? { status: 'canceled' } : undefined;
}

export function waitFor(machine: Machine, localIds: readonly string[]): Promise<Outcome<unknown>[]> {
  return new Promise((resolve) => {
    const open = new Set(localIds);
    const outcomes = new Map<string, Outcome<unknown>>();

    function look(localId: string | undefined): void {
      const ending = localId !== undefined && open.has(localId) && endingOf(machine.get(localId));
      if (ending) {
        open.delete(localId);
        outcomes.set(localId, { localId, ...ending });
      }
      if (open.size > 0) return;
      stop();
      resolve(localIds.flatMap((id) => outcomes.get(id) ?? []));
    }

    const stop = machine.observe((before) => look(before?.localId));
    if (open.size === 0) look(undefined);
    for (const localId of open) look(localId);
  });
}

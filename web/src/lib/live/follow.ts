import type { LiveEvent } from '@duckboard/client';
import { noteSaved, refreshItems } from '$lib/items/queries';
import { queryClient } from '$lib/platform/query-client';
import type { Workbench } from '$lib/workbench/workbench.svelte';
import { workspaceQuery } from '$lib/workspaces/workspaces';
import { LiveStream } from './live-stream.svelte';

const PAUSE_MS = 250;

/** A stream that keeps what the workbench shows up to date. */
export function liveUpdates(workbench: Workbench): LiveStream {
  const refreshTree = coalesced(refreshItems);
  const refreshAll = coalesced(() => queryClient.invalidateQueries());

  function onevent(event: LiveEvent): void {
    if (event.type === 'refresh') refreshAll();
    if (event.type !== 'item') return;
    if (event.change === 'saved') return noteSaved(event.item);
    if (event.change === 'trashed') workbench.forget(event.item.id);
    refreshTree();
  }

  const probe = (): Promise<unknown> =>
    queryClient.fetchQuery({ ...workspaceQuery(workbench.workspaceId), staleTime: 0, retry: false });

  return new LiveStream(workbench.workspaceId, { onevent, probe });
}

/** An import sends thousands of events. However often it is asked for, `task` runs once at a time, with pauses. */
function coalesced(task: () => Promise<unknown>): () => void {
  let isWanted = false;
  let isRunning = false;
  return async () => {
    isWanted = true;
    if (isRunning) return;
    isRunning = true;
    while (isWanted) {
      await new Promise((resolve) => setTimeout(resolve, PAUSE_MS));
      isWanted = false;
      await task();
    }
    isRunning = false;
  };
}

import type { Item } from '@duckboard/client';
import { refreshItems } from '$lib/items/queries';
import { api, dataOf } from '$lib/platform/api';
import type { Workbench } from '$lib/workbench/workbench.svelte';

/** Uploads one file into a folder, or to the top for null. */
export async function uploadFile(workbench: Workbench, file: File, parentId: string | null): Promise<Item> {
  const item = await dataOf(
    api.post('/api/workspaces/:workspaceId/files', {
      params: { workspaceId: workbench.workspaceId },
      query: { parentId: parentId ?? undefined },
      body: { file },
    }),
  );
  void refreshItems();
  return item;
}

/** Takes what was dropped on the explorer. `transfer` can be read only until the first `await`. */
export async function uploadDropped(
  workbench: Workbench,
  transfer: DataTransfer,
  parentId: string | null,
): Promise<void> {
  for (const file of [...transfer.files]) await uploadFile(workbench, file, parentId);
}

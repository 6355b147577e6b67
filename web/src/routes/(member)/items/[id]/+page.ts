import { isProblem } from '@duckboard/client';
import { error, redirect } from '@sveltejs/kit';
import { itemQuery } from '$lib/items/queries';
import { queryClient } from '$lib/platform/query-client';
import { workspaceUrl } from '$lib/workspaces/workspaces';
import type { PageLoad } from './$types';

export const load: PageLoad = async ({ params, parent }) => {
  await parent();
  const item = await queryClient.fetchQuery(itemQuery(params.id)).catch((cause: unknown) => {
    if (isProblem(cause, 'NOT_FOUND', 'INVALID_INPUT')) error(404);
    throw cause;
  });
  redirect(307, workspaceUrl(item.workspaceId, item.id));
};

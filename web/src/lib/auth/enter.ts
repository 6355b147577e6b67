import { goto } from '$app/navigation';
import { session } from '$lib/sessions/session.svelte';

/** Goes into the app once the server has set the cookies. */
export async function enter(destination: string): Promise<void> {
  await session.reload();
  await goto(destination, { replaceState: true, invalidateAll: true });
}

import { dialogs, type Question } from '$lib/platform/dialogs.svelte';
import { toastError } from '$lib/platform/errors';

/** Asks before something that takes access away or cannot be undone. */
export function ask(question: Question): void {
  dialogs.confirm({ destructive: true, ...question }).catch(toastError);
}

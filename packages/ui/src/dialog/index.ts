export { default as ConfirmDialog } from './confirm-dialog.svelte';
export { default as Dialog } from './dialog.svelte';

export { toast, useToast, type ToastHandle, type ToastOptions } from './toasts.svelte.js';
export { default as Toast } from './toast.svelte';
export { default as Toaster } from './toaster.svelte';

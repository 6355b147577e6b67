import { Tooltip as Primitive } from 'bits-ui';

export const TooltipProvider = Primitive.Provider;
export { default as Tooltip } from './tooltip.svelte';
export { default as TooltipContent } from './tooltip-content.svelte';
export { default as TooltipTrigger } from './tooltip-trigger.svelte';

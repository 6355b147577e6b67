export { cx, type ClassValue } from './cx.js';
export { cva } from './cva.js';
export type { VariantConfig, VariantFunction, VariantProps } from './config.js';

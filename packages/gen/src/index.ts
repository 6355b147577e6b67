export { generate, type GenerateOptions, type Generated } from './generate.js';
export { DuckGenError, type Warning } from './problems.js';

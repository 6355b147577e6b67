export { fillPath } from '@duckboard/query';
export type * from '../generated/index.js';
export { createBrowserClient, type BrowserClient, type BrowserClientOptions } from './browser-client.js';
export { createClient, type Client, type ClientOptions } from './client.js';
export {
  isProblem,
  isTemporary,
  type Problem,
  type ProblemCode,
  type ProblemError,
  type ProblemGroup,
} from './problem.js';

export type { Intent, IntentRequest, Part, UploadApi, UploadMeta, UploadResult } from './api.js';
export type { Command } from './commands.js';
export type { RetryPolicy, UploadConfig } from './config.js';
export { UploadError, type UploadErrorCode } from './errors.js';
export type { UploadEvents } from './events.js';
export { indexedDbPersistence } from './indexed-db.js';
export type { PersistedUpload, Phase, UploadItem } from './item.js';
export type { Outcome } from './outcome.js';
export { memoryPersistence, type Persistence } from './persistence.js';
export {
  createUploadStore,
  type UploadSnapshot,
  type UploadStore,
  type UploadStoreOptions,
} from './store.js';
export type { Strategy, StrategyContext, StrategyRegistry } from './strategy.js';
export {
  defaultTransport,
  fetchTransport,
  withAuthRefresh,
  xhrTransport,
  type Transport,
  type TransportRequest,
  type TransportResponse,
} from './transport.js';
export type { ValidationRules } from './validation.js';

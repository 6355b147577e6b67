export { nestAccessGuard, type NestGuardOptions } from './guard.js';
export {
  ACCESS_METADATA_KEY,
  Authorize,
  createTypedAuthorize,
  Public,
  readAccessMetadata,
  type AccessMetadata,
  type AuthorizeOptions,
} from './metadata.js';
export { ACCESS_ENGINE_TOKEN, createEngineProvider } from './provider.js';

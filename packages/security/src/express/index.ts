export { createAuditMiddleware, type AuditMiddleware, type AuditOptions } from './audit.js';
export { createErrorHandler, securityErrorHandler } from './error-handler.js';
export {
  createBruteforceGuard,
  createRateLimitMiddleware,
  type BruteforceOptions,
  type RateLimitOptions,
} from './rate-limit.js';
export { createRBACMiddleware, type RBACMiddleware, type RBACOptions } from './rbac.js';
export type { AuthenticatedUser } from './request.js';

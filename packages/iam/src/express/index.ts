export { METHOD_ACTION_MAP } from '../http/request.js';
export { PermissionDeniedError } from '../permissions/index.js';
export { adminRouter, type AdminRouterOptions } from './admin-router.js';
export { accessMiddleware, guard, type AccessMiddlewareOptions, type GuardOptions } from './middleware.js';
export {
  createExpressGuard,
  type ExpressGuard,
  type ExpressGuardOptions,
  type PermissionMiddleware,
  type UnlessOptions,
} from './permission-guard.js';

import {
  actionOf,
  allows,
  idParameter,
  userIdOf,
  type Decider,
  type HttpRequest,
  type RequestOptions,
} from '../http/request.js';
import type { Resource } from '../rules/model.js';
import { readAccessMetadata } from './metadata.js';

/** The part of Nest's `ExecutionContext` that the guard reads. */
export interface GuardContext {
  getHandler(): object;
  getClass(): object;
  switchToHttp(): { getRequest(): unknown };
}

export interface NestGuardOptions<Request> extends RequestOptions<Request> {
  getResourceId?(request: Request): string | undefined;
  /** Loads the record so that conditions can read it. `null` denies. */
  loadResource?(request: Request, resource: Resource): Resource | null | Promise<Resource | null>;
  /** What happens on a handler with neither `@Authorize` nor `@Public`. The default is `deny`. */
  undeclared?: 'deny' | 'allow';
  /** Its answer is the guard's. It may throw, such as to pass on a loader's 404. The default denies. */
  onError?(error: unknown, request: Request): boolean;
}

/** The last fixed segment of the declared route: `/orgs/:org/posts/:id` gives `posts`. */
function inferType(request: object): string {
  const { route, routeOptions } = request as { route?: { path?: string }; routeOptions?: { url?: string } };
  const segments = (routeOptions?.url ?? route?.path ?? '').split('/');
  return segments.findLast((segment) => segment !== '' && !/[:*{}]/.test(segment)) ?? 'root';
}

/** Returns a `canActivate` function. */
export function nestAccessGuard<Request extends HttpRequest = HttpRequest>(
  engine: Decider,
  options: NestGuardOptions<Request> = {},
): (context: GuardContext) => Promise<boolean> {
  return async (context) => {
    const declared = readAccessMetadata(context.getHandler(), context.getClass());
    if (!declared) return options.undeclared === 'allow';
    if ('public' in declared) return true;

    const request = context.switchToHttp().getRequest() as Request;
    try {
      const userId = userIdOf(request, options);
      if (userId === undefined) return false;
      const named = {
        type: declared.resource ?? inferType(request),
        id: (options.getResourceId ?? idParameter)(request),
      };
      const resource = options.loadResource ? await options.loadResource(request, named) : named;
      if (!resource) return false;
      const action = declared.action ?? actionOf(request);
      return await allows(engine, request, options, { userId, action, resource, scope: declared.scope });
    } catch (error) {
      return options.onError?.(error, request) ?? false;
    }
  };
}

import type { Admin } from '../admin.js';
import type { Policy, Role } from '../rules/model.js';
import { InvalidRuleError } from '../rules/validate.js';
import type { ExpressRequest, Middleware } from './types.js';

type RouterLike<Request> = Record<
  'get' | 'put' | 'post' | 'delete',
  (path: string, handler: Middleware<Request>) => unknown
>;

export interface AdminRouterOptions<Request> {
  /** Runs before every route. Anything but `true` answers 403. */
  authorize(request: Request): boolean | Promise<boolean>;
}

function textField(source: unknown, name: string): string {
  const value = (source as Record<string, unknown> | undefined)?.[name];
  if (typeof value !== 'string' || value === '')
    throw new InvalidRuleError(name, 'Expected text that is not empty.');
  return value;
}

function scopeOf(source: unknown): string | undefined {
  return (source as { scope?: unknown } | undefined)?.scope === undefined
    ? undefined
    : textField(source, 'scope');
}

/** Routes that manage roles, policies and assignments. Mount them after `express.json()`. */
export function adminRouter<Request extends ExpressRequest = ExpressRequest>(
  { admin }: { admin: Admin },
  options: AdminRouterOptions<Request>,
): <Router extends object>(createRouter: () => Router) => Router {
  if (typeof options?.authorize !== 'function')
    throw new TypeError('adminRouter needs an "authorize" option.');

  const handle =
    (act: (request: Request) => Promise<unknown>): Middleware<Request> =>
    async (request, response, next) => {
      try {
        if ((await options.authorize(request)) !== true) response.status(403).json({ error: 'Forbidden' });
        else {
          const result = await act(request);
          response.status(200).json(result ?? { ok: true });
        }
      } catch (error) {
        if (error instanceof InvalidRuleError)
          response.status(400).json({ error: error.message, path: error.path });
        else next(error);
      }
    };

  const listPolicies = handle(() => admin.listPolicies());
  const listRoles = handle(() => admin.listRoles());
  const savePolicy = handle(({ body }) => admin.savePolicy(body as Policy));
  const saveRole = handle(({ body }) => admin.saveRole(body as Role));
  const assignRole = handle(({ params, body }) =>
    admin.assignRole(textField(params, 'id'), textField(body, 'roleId'), scopeOf(body)),
  );
  const revokeRole = handle(({ params, query }) =>
    admin.revokeRole(textField(params, 'id'), textField(params, 'roleId'), scopeOf(query)),
  );

  return (createRouter) => {
    const router = createRouter();
    const routes = router as RouterLike<Request>;
    routes.get('/policies', listPolicies);
    routes.get('/roles', listRoles);
    routes.put('/policies', savePolicy);
    routes.put('/roles', saveRole);
    routes.post('/subjects/:id/roles', assignRole);
    routes.delete('/subjects/:id/roles/:roleId', revokeRole);
    return router;
  };
}

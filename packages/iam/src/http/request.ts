import type { Access } from '../access.js';
import { readsAttributes } from '../evaluate/filter.js';
import type { Environment, Resource } from '../rules/model.js';

/** The part of an Express or Fastify request that the guards read. */
export interface HttpRequest {
  method: string;
  url: string;
  ip?: string;
  headers: Record<string, string | string[] | undefined>;
  params?: unknown;
  user?: unknown;
}

/** The part of an engine that the guards use, in either mode. */
export interface Decider {
  forSubject(subjectId: string, scope?: string): Promise<Access>;
  can(
    subjectId: string,
    action: string,
    resource: Resource,
    environment?: Environment,
    scope?: string,
  ): Promise<boolean>;
}

export interface RequestOptions<Request> {
  getUserId?(request: Request): string | null | undefined;
  getScope?(request: Request): string | undefined;
  getEnvironment?(request: Request): Environment;
}

export const METHOD_ACTION_MAP: Readonly<Record<string, string>> = {
  GET: 'read',
  HEAD: 'read',
  OPTIONS: 'read',
  POST: 'create',
  PUT: 'update',
  PATCH: 'update',
  DELETE: 'delete',
};

export const actionOf = ({ method }: HttpRequest): string =>
  METHOD_ACTION_MAP[method] ?? method.toLowerCase();

export const idParameter = ({ params }: HttpRequest): string | undefined =>
  (params as { id?: string } | undefined)?.id;

export function userIdOf<Request extends HttpRequest>(
  request: Request,
  options: RequestOptions<Request>,
): string | undefined {
  const user = request.user as { id?: string | number; sub?: string } | undefined;
  const id = options.getUserId ? options.getUserId(request) : (user?.id ?? user?.sub);
  return id == null || id === '' ? undefined : String(id);
}

interface Question {
  userId: string;
  action: string;
  resource: Resource;
  scope?: string;
}

/** A resource without `attributes` was never loaded, so a rule that reads them cannot be judged and denies. */
export async function allows<Request extends HttpRequest>(
  engine: Decider,
  request: Request,
  options: RequestOptions<Request>,
  { userId, action, resource, scope = options.getScope?.(request) }: Question,
): Promise<boolean> {
  const environment = options.getEnvironment?.(request) ?? {
    ip: request.ip,
    userAgent: request.headers['user-agent'],
    timestamp: Date.now(),
  };
  if (!resource.attributes) {
    const access = await engine.forSubject(userId, scope);
    if (readsAttributes(access.filter(action, resource.type, environment))) return false;
  }
  return engine.can(userId, action, resource, environment, scope);
}

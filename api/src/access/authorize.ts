import { createTypedAuthorize } from '@duckboard/iam/nest';
import { createParamDecorator } from '@nestjs/common';
import type { FastifyRequest } from 'fastify';
import type { Item } from '../platform/database/database.js';
import type { Actor as SignedIn } from '../sessions/actor.js';
import type { Action, ResourceType } from './permissions.js';
import type { WorkspaceAccess } from './workspace-access.js';

export { Public } from '@duckboard/iam/nest';

/**
 * Beside a workspace's resources, a route may name `item` (of any kind), `trash` (a deleted item),
 * `account` (the caller's own) or `instance` (for its administrators).
 */
export type RouteResource = ResourceType | 'item' | 'trash' | 'account' | 'instance';

/** States a route's permission. The guard finds the target by the route's `:workspaceId`, or else an item's `:id`. */
export const Authorize = createTypedAuthorize<Action, RouteResource>();

/** What the guard has established about a request. */
export interface Clearance {
  actor?: SignedIn;
  access?: WorkspaceAccess;
  item?: Item;
}

export const clearances = new WeakMap<FastifyRequest, Clearance>();

function fromClearance(key: keyof Clearance): () => ParameterDecorator {
  return createParamDecorator(
    (_: unknown, context) => clearances.get(context.switchToHttp().getRequest())?.[key],
  );
}

export type Actor = SignedIn;
export const Actor = fromClearance('actor');

export type Access = WorkspaceAccess;
export const Access = fromClearance('access');

/** The item that the route's `:id` names. */
export type Target = Item;
export const Target = fromClearance('item');

import type { ItemKind, Permission, Policy } from '@duckboard/client';

export type ItemAction = Policy['actions'][number];

type ResourceOf<P> = P extends `${infer Resource}:${string}` ? Resource : never;
type ActionOf<P> = P extends `${string}:${infer Action}` ? Action : never;
export type Resource = ResourceOf<Permission>;
export type Action = ActionOf<Permission>;

const MANAGED = { read: true, create: true, update: true, delete: true } as const;
const ITEM = { ...MANAGED, download: true, share: true, purge: true } as const;

/** A permission that the server gains or loses is a compile error here until this follows. */
const CATALOG: { [R in Resource]: Record<ActionOf<Extract<Permission, `${R}:${string}`>>, true> } = {
  folder: ITEM,
  document: ITEM,
  file: ITEM,
  member: MANAGED,
  group: MANAGED,
  role: MANAGED,
  policy: MANAGED,
  audit: { read: true, download: true },
  workspace: { read: true, update: true, delete: true, oversee: true },
};

export const RESOURCES = Object.keys(CATALOG) as Resource[];
export const ITEM_KINDS: ItemKind[] = ['folder', 'document', 'file'];
export const ITEM_ACTIONS: ItemAction[] = [
  'read',
  'download',
  'create',
  'update',
  'delete',
  'share',
  'purge',
];

/** Undefined where the action means nothing for the resource. */
export function permissionFor(resource: Resource, action: Action): Permission | undefined {
  return action in CATALOG[resource] ? (`${resource}:${action}` as Permission) : undefined;
}

export function onItems(actions: ItemAction[]): Permission[] {
  return ITEM_KINDS.flatMap((kind) => actions.map((action) => `${kind}:${action}` as const));
}

export const ITEM_KINDS = ['folder', 'document', 'file'] as const;
export const ITEM_ACTIONS = ['read', 'download', 'create', 'update', 'delete', 'share', 'purge'] as const;

/** Everything that a role can allow in a workspace. */
export const CATALOG = {
  folder: ITEM_ACTIONS,
  document: ITEM_ACTIONS,
  file: ITEM_ACTIONS,
  /** `oversee` reaches into restricted folders without a grant. */
  workspace: ['read', 'update', 'delete', 'oversee'],
  member: ['read', 'create', 'update', 'delete'],
  group: ['read', 'create', 'update', 'delete'],
  role: ['read', 'create', 'update', 'delete'],
  policy: ['read', 'create', 'update', 'delete'],
  audit: ['read', 'download'],
} as const;

type Catalog = typeof CATALOG;
export type ItemAction = (typeof ITEM_ACTIONS)[number];
export type ResourceType = keyof Catalog;
export type Action = Catalog[ResourceType][number];
export type Permission = { [R in ResourceType]: `${R}:${Catalog[R][number]}` }[ResourceType];

export const PERMISSIONS = Object.entries(CATALOG).flatMap(([resource, actions]) =>
  actions.map((action) => `${resource}:${action}` as Permission),
);

export const GRANT_ACTIONS = {
  view: ['read', 'download'],
  edit: ['read', 'download', 'create', 'update', 'delete'],
  manage: ['read', 'download', 'create', 'update', 'delete', 'share'],
} satisfies Record<string, ItemAction[]>;

export function isItemKind(resource: string): resource is (typeof ITEM_KINDS)[number] {
  return resource === 'folder' || resource === 'document' || resource === 'file';
}

export function onItems(actions: readonly ItemAction[]): Permission[] {
  return ITEM_KINDS.flatMap((kind) => actions.map((action) => `${kind}:${action}` as const));
}

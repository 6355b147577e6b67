export const DefaultRole = { GOD: 'GOD', ADMIN: 'ADMIN', MODERATOR: 'MODERATOR', USER: 'USER' } as const;
export type DefaultRole = keyof typeof DefaultRole;

/** A rank for each role. A higher rank includes every lower one. */
export type RoleHierarchy = Readonly<Record<string, number>>;

export const DEFAULT_HIERARCHY: RoleHierarchy = { GOD: 100, ADMIN: 75, MODERATOR: 50, USER: 25 };

/** False when either role is not in the hierarchy. */
export function hasRole(held: string, required: string, hierarchy = DEFAULT_HIERARCHY): boolean {
  const rank = (role: string): number => (Object.hasOwn(hierarchy, role) ? Number(hierarchy[role]) : NaN);
  return rank(held) >= rank(required);
}

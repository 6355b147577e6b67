import type { Assignment, Permission, Policy, Role, Rule, Subject } from '../rules/model.js';

/** Everything that bears on one subject in one scope. */
export interface RuleSet {
  subject: Subject;
  scope: string | undefined;
  roles: readonly Role[];
  policies: readonly Policy[];
}

/** The roles assigned in `scope`, followed by their ancestors. */
export function heldRoles(
  roles: readonly Role[],
  assignments: readonly Assignment[],
  scope?: string,
): Role[] {
  const byId = new Map(roles.map((role) => [role.id, role]));
  const ids = new Set(assignments.filter((a) => a.scope == null || a.scope === scope).map((a) => a.roleId));
  const held: Role[] = [];
  // A Set visits what is added during the loop, and each id once, so a stored cycle ends.
  for (const id of ids) {
    const role = byId.get(id);
    if (!role) continue;
    held.push(role);
    for (const parent of role.inherits ?? []) ids.add(parent);
  }
  return held;
}

function covers(pattern: string, name: string): boolean {
  return (
    pattern === name || pattern === '*' || (pattern.endsWith(':*') && name.startsWith(pattern.slice(0, -1)))
  );
}

const anyCovers = (patterns: readonly string[], name: string): boolean =>
  patterns.some((p) => covers(p, name));

export function applicablePermissions(
  role: Role,
  action: string,
  type: string,
  scope?: string,
): Permission[] {
  return role.permissions.filter(
    (permission) =>
      covers(permission.action, action) &&
      covers(permission.resource, type) &&
      (permission.scope == null || permission.scope === '*' || permission.scope === scope),
  );
}

/** The policy's rules for this request, in an order in which the first match decides. */
export function applicableRules(policy: Policy, action: string, type: string, subject: Subject): Rule[] {
  const { actions, resources, roles } = policy.targets ?? {};
  if (actions?.length && !anyCovers(actions, action)) return [];
  if (resources?.length && !anyCovers(resources, type)) return [];
  if (roles?.length && !roles.includes('*') && !subject.roles.some((id) => anyCovers(roles, id))) return [];

  const rules = policy.rules.filter((r) => anyCovers(r.actions, action) && anyCovers(r.resources, type));
  const denyFirst = (a: Rule, b: Rule): number => Number(a.effect === 'allow') - Number(b.effect === 'allow');
  switch (policy.algorithm) {
    case 'first-match':
      return rules;
    case 'allow-overrides':
      return rules.sort((a, b) => denyFirst(b, a));
    case 'highest-priority':
      return rules.sort((a, b) => b.priority - a.priority || denyFirst(a, b));
    default:
      return rules.sort(denyFirst);
  }
}

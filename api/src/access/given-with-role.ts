import type { PolicyCondition } from './policies.js';
import { permissionsOf } from './roles.js';
import type { Rules } from './rulebook.js';

/** All that someone hands out with a role: its permissions, and what policies allow it but not their own role. */
export function givenWithRole({ roles, policies, subject }: Rules, roleId: string): string[] {
  const reaches = (conditions: unknown, role: string | undefined): boolean =>
    (conditions as PolicyCondition[]).every(
      (line) => line.type !== 'role' || (line.role === role) === line.matches,
    );
  const byPolicy = policies
    .filter(
      ({ effect, conditions }) =>
        effect === 'allow' && reaches(conditions, roleId) && !reaches(conditions, subject.role),
    )
    .flatMap(({ kinds, actions }) => kinds.flatMap((kind) => actions.map((action) => `${kind}:${action}`)));
  return [...permissionsOf(roleId, roles), ...byPolicy];
}

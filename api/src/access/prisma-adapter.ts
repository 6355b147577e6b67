import type { AccessSource, Policy, Role } from '@duckboard/iam';
import type { Grant, GrantLevel, Policy as PolicyRow, Transaction } from '../platform/database/database.js';
import { GRANTS_POLICY, toEnginePolicy } from './policies.js';
import { BUILT_IN_ROLES, permissionsOf, toEngineRole, type RoleDefinition } from './roles.js';

/** What the rules know about one person. A visitor with a share link has no role. */
export interface Subject {
  role?: string;
  groups: string[];
  twoFactor: boolean;
  grants: Pick<Grant, 'itemId' | 'level' | 'groupId' | 'expiresAt'>[];
}

export async function loadMember(
  db: Transaction,
  workspaceId: string,
  userId: string,
): Promise<Subject | undefined> {
  const member = await db.member.findUnique({
    where: { workspaceId_userId: { workspaceId, userId } },
    select: { role: true, groups: true, user: { select: { twoFactor: true } } },
  });
  if (!member) return undefined;
  const groups = member.groups.map(({ groupId }) => groupId);
  const held = { OR: [{ userId }, { groupId: { in: groups } }] };
  const grants = await db.grant.findMany({ where: { workspaceId, AND: [held, unexpired()] } });
  return { role: member.role, groups, twoFactor: member.user.twoFactor, grants };
}

export async function loadRoles(db: Transaction, workspaceId: string): Promise<RoleDefinition[]> {
  return [
    ...BUILT_IN_ROLES,
    ...(await db.role.findMany({ where: { workspaceId }, orderBy: { name: 'asc' } })),
  ];
}

export function unexpired(): { OR: [{ expiresAt: null }, { expiresAt: { gt: Date } }] } {
  return { OR: [{ expiresAt: null }, { expiresAt: { gt: new Date() } }] };
}

/** Shows the engine one workspace, as one subject meets it. Writes go through the services, which audit them. */
export class PrismaAdapter implements AccessSource {
  constructor(
    private readonly roles: RoleDefinition[],
    private readonly policies: PolicyRow[],
    private readonly subject: Subject,
  ) {}

  async listRoles(): Promise<Role[]> {
    return this.roles.map(toEngineRole);
  }

  async listPolicies(): Promise<Policy[]> {
    return [GRANTS_POLICY, ...this.policies.map(toEnginePolicy)];
  }

  async getAssignments(): Promise<{ roleId: string }[]> {
    return this.subject.role ? [{ roleId: this.subject.role }, { roleId: 'guest' }] : [];
  }

  async getAttributes(): ReturnType<AccessSource['getAttributes']> {
    const { role, groups, twoFactor, grants } = this.subject;
    const granted = (level: GrantLevel): string[] =>
      grants.filter((grant) => grant.level === level).map(({ itemId }) => itemId);
    return {
      role: role ?? null,
      groups,
      twoFactor,
      oversees: role !== undefined && permissionsOf(role, this.roles).has('workspace:oversee'),
      grants: { view: granted('view'), edit: granted('edit'), manage: granted('manage') },
    };
  }
}

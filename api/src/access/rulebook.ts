import { Engine, type ExplainableAccess } from '@duckboard/iam';
import { Injectable } from '@nestjs/common';
import { LRUCache } from 'lru-cache';
import { Database, type Policy, type Transaction, type Workspace } from '../platform/database/database.js';
import { loadMember, loadRoles, PrismaAdapter, type Subject } from './prisma-adapter.js';
import type { RoleDefinition } from './roles.js';

export type WorkspaceState = Pick<Workspace, 'id' | 'accessVersion' | 'requireTwoFactor'>;

/** One subject's compiled rules in one workspace. */
export interface Rules {
  compiled: ExplainableAccess;
  subject: Subject;
  roles: RoleDefinition[];
  /** The workspace's enabled policies. */
  policies: Policy[];
  /** When the first of the subject's grants ends. */
  validUntil: number;
}

/**
 * Compiles rules once for each `accessVersion`. Every request reads that number afresh,
 * so a change holds on the very next request, on every instance, with no message between them.
 */
@Injectable()
export class Rulebook {
  private readonly cache = new LRUCache<string, Rules>({ max: 5000 });

  constructor(private readonly db: Database) {}

  /** Undefined when the user is not a member. */
  async forMember(
    workspace: WorkspaceState,
    userId: string,
    db: Transaction = this.db,
  ): Promise<Rules | undefined> {
    const key = `${workspace.id} ${workspace.accessVersion} ${userId}`;
    const cached = this.cache.get(key);
    if (cached && cached.validUntil > Date.now()) return cached;

    const subject = await loadMember(db, workspace.id, userId);
    const rules = subject && (await compile(db, workspace.id, userId, subject));
    if (rules) this.cache.set(key, rules);
    return rules;
  }

  /** A share link is a view grant to a stranger without 2FA, so the workspace's policies bind it too. */
  forVisitor(workspaceId: string, itemId: string): Promise<Rules> {
    const grants = [{ itemId, level: 'view' as const, groupId: null, expiresAt: null }];
    return compile(this.db, workspaceId, 'visitor', { groups: [], twoFactor: false, grants });
  }
}

async function compile(
  db: Transaction,
  workspaceId: string,
  subjectId: string,
  subject: Subject,
): Promise<Rules> {
  const roles = await loadRoles(db, workspaceId);
  const policies = await db.policy.findMany({ where: { workspaceId, enabled: true } });
  const engine = new Engine({ adapter: new PrismaAdapter(roles, policies, subject), cacheTTL: 0 });
  const validUntil = subject.grants.reduce(
    (first, { expiresAt }) => Math.min(first, expiresAt?.getTime() ?? first),
    Infinity,
  );
  return { compiled: await engine.forSubject(subjectId), subject, roles, policies, validUntil };
}

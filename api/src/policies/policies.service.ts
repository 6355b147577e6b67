import { Injectable } from '@nestjs/common';
import { AccessService, type Change } from '../access/access.service.js';
import type { PolicyCondition } from '../access/policies.js';
import type { WorkspaceAccess } from '../access/workspace-access.js';
import { Database, type Policy as PolicyRow } from '../platform/database/database.js';
import { invalidInput, notFound } from '../platform/errors/platform.messages.js';
import { wholeList, type Page } from '../platform/http/page.js';
import type { Details } from '../platform/journal/journal.js';
import type { Policy, SavePolicy } from './policies.schemas.js';

@Injectable()
export class PoliciesService {
  constructor(
    private readonly db: Database,
    private readonly access: AccessService,
  ) {}

  async list({ workspace }: WorkspaceAccess): Promise<Page<Policy>> {
    const rows = await this.db.policy.findMany({
      where: { workspaceId: workspace.id },
      orderBy: { id: 'asc' },
    });
    return wholeList(rows.map(present));
  }

  create(caller: WorkspaceAccess, input: SavePolicy): Promise<Policy> {
    return this.access.changeRules(caller, async (change) => {
      await check(change, 'create', input);
      const row = await change.tx.policy.create({ data: { ...input, workspaceId: caller.workspace.id } });
      change.record({ action: 'policy.created', target: row, details: summary(input) });
      return present(row);
    });
  }

  update(caller: WorkspaceAccess, id: string, input: SavePolicy): Promise<Policy> {
    return this.access.changeRules(caller, async (change) => {
      await check(change, 'update', input, await find(change, id));
      const row = await change.tx.policy.update({ where: { id }, data: input });
      change.record({ action: 'policy.updated', target: row, details: summary(input) });
      return present(row);
    });
  }

  remove(caller: WorkspaceAccess, id: string): Promise<void> {
    return this.access.changeRules(caller, async (change) => {
      change.access.require('delete', 'policy');
      const policy = await find(change, id);
      await change.tx.policy.delete({ where: { id } });
      change.record({ action: 'policy.deleted', target: policy });
    });
  }
}

async function find({ tx, access }: Change, id: string): Promise<Policy> {
  return present(
    (await tx.policy.findUnique({ where: { id, workspaceId: access.workspace.id } })) ?? notFound(),
  );
}

async function check(
  change: Change,
  action: 'create' | 'update',
  policy: SavePolicy,
  before?: Policy,
): Promise<void> {
  change.access.require(action, 'policy');
  if (policy.effect === 'allow') {
    const given = policy.kinds.flatMap((kind) => policy.actions.map((allowed) => `${kind}:${allowed}`));
    change.access.requireHolding(given, action, 'policy');
  }
  // A line that was saved earlier may name a member or folder that has gone since.
  const kept = new Set(before?.conditions.map(subjectOf));
  for (const [index, condition] of policy.conditions.entries()) {
    if (kept.has(subjectOf(condition)) || (await exists(change, condition))) continue;
    throw invalidInput([
      { path: `conditions.${index}`, message: `Not a ${condition.type} of this workspace` },
    ]);
  }
}

function subjectOf({ matches: _, ...subject }: PolicyCondition): string {
  return Object.values(subject).sort().join();
}

async function exists({ tx, access }: Change, condition: PolicyCondition): Promise<boolean> {
  const workspaceId = access.workspace.id;
  switch (condition.type) {
    case 'role':
      return access.rules.roles.some(({ id }) => id === condition.role);
    case 'group':
      return (await tx.group.count({ where: { workspaceId, id: condition.groupId } })) > 0;
    case 'member':
      return (await tx.member.count({ where: { workspaceId, userId: condition.userId } })) > 0;
    case 'folder':
      return (await tx.item.count({ where: { workspaceId, id: condition.folderId, kind: 'folder' } })) > 0;
    default:
      return true;
  }
}

function summary({ effect, actions, kinds, conditions, enabled }: SavePolicy): Details {
  return {
    effect,
    actions,
    kinds,
    enabled,
    conditions: conditions.map((condition) => JSON.stringify(condition)),
  };
}

function present({ workspaceId: _, ...policy }: PolicyRow): Policy {
  return policy as Policy;
}

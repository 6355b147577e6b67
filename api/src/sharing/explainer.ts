import { Injectable } from '@nestjs/common';
import { AccessService } from '../access/access.service.js';
import { GRANT_ACTIONS, type ItemAction } from '../access/permissions.js';
import { GRANTS_POLICY } from '../access/policies.js';
import { unexpired } from '../access/prisma-adapter.js';
import { Rulebook } from '../access/rulebook.js';
import { WorkspaceAccess, type Caller } from '../access/workspace-access.js';
import { Database, type Item, type Policy, type User } from '../platform/database/database.js';
import { notFound } from '../platform/errors/platform.messages.js';
import { presentGrant, visibleRef, WITH_HOLDER, type GrantRow } from './present-grant.js';
import { sentenceFor } from './sentences.js';
import type { ItemAccess, PersonWithAccess, Reason, Verdict, WhyQuery } from './sharing.schemas.js';

/** What is needed to name the things that decide about one item. */
interface Surroundings {
  asker: WorkspaceAccess;
  item: Item;
  grants: GrantRow[];
  policies: Policy[];
  restrictedFolder?: Item;
}

/** Answers "who?" and "why?" by asking the same compiled rules that decide requests. */
@Injectable()
export class Explainer {
  constructor(
    private readonly db: Database,
    private readonly access: AccessService,
    private readonly rulebook: Rulebook,
  ) {}

  async who(asker: WorkspaceAccess, item: Item): Promise<ItemAccess> {
    const around = await this.surroundings(asker, item);
    const where = { disabled: false, memberships: { some: { workspaceId: item.workspaceId } } };
    const people: PersonWithAccess[] = [];
    for (const user of await this.db.user.findMany({ where, orderBy: { name: 'asc' } })) {
      const theirs = await this.accessOf(asker, user);
      if (!theirs?.can('read', item)) continue;
      const actions = GRANT_ACTIONS.manage.filter((action) => theirs.can(action, item));
      const reason = reasonFor(around, theirs, actions.at(-1) ?? 'read');
      people.push({ userId: user.id, name: user.name, email: user.email, actions, reason });
    }
    return {
      grantsOnly: item.grantsOnly,
      grants: around.grants.map((grant) => presentGrant(asker, grant, item)),
      people,
    };
  }

  async why(asker: WorkspaceAccess, { userId, action, itemId }: WhyQuery): Promise<Verdict> {
    asker.require('read', 'member');
    const item = await this.access.item(itemId);
    if (item?.workspaceId !== asker.workspace.id) notFound();
    asker.require('read', item);
    const user = (await this.db.user.findUnique({ where: { id: userId } })) ?? notFound();
    const theirs = (await this.accessOf(asker, user)) ?? notFound();

    const verdict = (allowed: boolean, reason: Reason): Verdict => ({
      allowed,
      reason,
      sentence: sentenceFor(user.name, allowed, action, item.name, reason),
    });
    if (user.disabled) return verdict(false, { type: 'disabled' });
    if (asker.workspace.requireTwoFactor && !user.twoFactor)
      return verdict(false, { type: 'twoFactorRequired' });
    // Nothing can be done to an item that one cannot see.
    const deciding = theirs.can('read', item) ? action : 'read';
    return verdict(
      theirs.can(deciding, item),
      reasonFor(await this.surroundings(asker, item), theirs, deciding),
    );
  }

  private async accessOf(
    { workspace }: WorkspaceAccess,
    { id }: User,
  ): Promise<WorkspaceAccess<Caller> | undefined> {
    const rules = await this.rulebook.forMember(workspace, id);
    return rules && new WorkspaceAccess({ id, ip: '' }, workspace, rules);
  }

  private async surroundings(asker: WorkspaceAccess, item: Item): Promise<Surroundings> {
    const where = { itemId: { in: item.grantPath }, ...unexpired() };
    return {
      asker,
      item,
      grants: await this.db.grant.findMany({ where, include: WITH_HOLDER, orderBy: { id: 'asc' } }),
      policies: await this.db.policy.findMany({ where: { workspaceId: item.workspaceId } }),
      restrictedFolder: item.grantsOnly ? await this.access.item(item.grantPath[0] ?? item.id) : undefined,
    };
  }
}

function reasonFor(around: Surroundings, theirs: WorkspaceAccess<Caller>, action: ItemAction): Reason {
  const { asker, item, grants, policies, restrictedFolder } = around;
  const { subject, roles } = theirs.rules;
  const role = roles.find(({ id }) => id === subject.role)?.name ?? '';
  const decision = theirs.explain(action, item);

  const policy = policies.find(({ id }) => id === decision.policy);
  if (policy) return { type: 'policy', policy: policy.name, effect: policy.effect };
  const holds = ({ userId, groupId }: GrantRow): boolean =>
    userId === theirs.actor.id || subject.groups.includes(groupId ?? '');
  const grant =
    decision.policy === GRANTS_POLICY.id && grants.find((row) => row.level === decision.rule && holds(row));
  if (grant) {
    const { level, expiresAt, group } = grant;
    return {
      type: 'grant',
      level,
      expiresAt,
      group: group?.name ?? null,
      source: visibleRef(asker, grant.item),
    };
  }
  if (decision.allowed) return { type: 'role', role };
  if (item.grantsOnly && theirs.can(action, { ...item, grantsOnly: false })) {
    return { type: 'restricted', role, folder: visibleRef(asker, restrictedFolder) };
  }
  return { type: 'nothing', role };
}

import { decrypt, encrypt, secureRandomAlphanumeric, sha256 } from '@duckboard/security';
import { Injectable } from '@nestjs/common';
import { accessProblem } from '../access/access.messages.js';
import { AccessService } from '../access/access.service.js';
import { GRANT_ACTIONS, onItems } from '../access/permissions.js';
import { Rulebook } from '../access/rulebook.js';
import { WorkspaceAccess, type Caller } from '../access/workspace-access.js';
import { lockedItem } from '../items/tree.js';
import { Config } from '../platform/config/config.js';
import { Database, type Item, type ShareLink as LinkRow } from '../platform/database/database.js';
import { SqlValues } from '../platform/database/sql-values.js';
import { notFound } from '../platform/errors/platform.messages.js';
import { wholeList, type Page } from '../platform/http/page.js';
import { hashPassword } from '../platform/password-hash.js';
import { linkProblem } from './links.messages.js';
import type { CreateLink, ShareLink } from './links.schemas.js';

@Injectable()
export class LinksService {
  constructor(
    private readonly db: Database,
    private readonly config: Config,
    private readonly access: AccessService,
    private readonly rulebook: Rulebook,
  ) {}

  async list(caller: WorkspaceAccess, target: Item): Promise<Page<ShareLink>> {
    requireKeyToSee(caller, target);
    const include = { createdBy: { select: { user: { select: { name: true } } } } };
    const onlyOwn = (await this.showsVisitorsMore(caller, target)) && { createdById: caller.actor.id };
    const links = await this.db.shareLink.findMany({
      where: { itemId: target.id, ...onlyOwn },
      include,
      orderBy: { id: 'desc' },
    });
    return wholeList(links.map((link) => this.present(link, link.createdBy.user.name)));
  }

  async create(
    caller: WorkspaceAccess,
    target: Item,
    { password, expiresAt }: CreateLink,
  ): Promise<ShareLink> {
    requireKeyToSee(caller, target);
    const { workspace, actor } = caller;
    const visitor = await this.visitorTo(caller, target);
    if (!visitor.can('read', target)) throw caller.refusal(linkProblem('LINK_BLOCKED'), 'share', target);
    const token = secureRandomAlphanumeric(32);
    const secrets = {
      hash: sha256(token),
      token: encrypt(token, this.config.secret('share-link')),
      passwordHash: password && (await hashPassword(password)),
    };

    return this.access.change(caller, async (change) => {
      const item = await lockedItem(change, target.id, 'share');
      const data = {
        ...secrets,
        expiresAt,
        workspaceId: workspace.id,
        itemId: item.id,
        createdById: actor.id,
      };
      const link = await change.tx.shareLink.create({ data });
      const details = {
        linkId: link.id,
        locked: password !== undefined,
        expiresAt: expiresAt?.toISOString() ?? null,
      };
      change.record({ action: 'item.linkCreated', target: item, details });
      return this.present(link, actor.name);
    });
  }

  revoke(caller: WorkspaceAccess, itemId: string, id: string): Promise<void> {
    return this.access.change(caller, async (change) => {
      const item = await lockedItem(change, itemId, 'share');
      if ((await change.tx.shareLink.deleteMany({ where: { id, itemId } })).count === 0) notFound();
      change.record({ action: 'item.linkRevoked', target: item, details: { linkId: id } });
    });
  }

  private async visitorTo(
    { workspace, actor }: WorkspaceAccess,
    { id }: Item,
  ): Promise<WorkspaceAccess<Caller>> {
    return new WorkspaceAccess({ ip: actor.ip }, workspace, await this.rulebook.forVisitor(workspace.id, id));
  }

  /** If so, the address of someone else's link would take the caller round a policy that names them. */
  private async showsVisitorsMore(caller: WorkspaceAccess, target: Item): Promise<boolean> {
    const visitor = await this.visitorTo(caller, target);
    const values = new SqlValues();
    const more = GRANT_ACTIONS.view.map(
      (action) => `(${visitor.where(action, values)} AND ${caller.where(action, values)} IS NOT TRUE)`,
    );
    const found = await this.db.rows(
      `SELECT FROM items i WHERE i."grantPath" @> ${values.add([target.id])}::text[] AND i."trashedAt" IS NULL
         AND ${visitor.where('read', values)} AND (${more.join(' OR ')}) LIMIT 1`,
      values.list,
    );
    return found.length > 0;
  }

  private present(
    { id, token, passwordHash, visits, createdAt, expiresAt }: LinkRow,
    createdBy: string,
  ): ShareLink {
    const url = `${this.config.origin}/s/${decrypt(token, this.config.secret('share-link'))}`;
    return { id, url, hasPassword: passwordHash !== null, visits, createdBy, createdAt, expiresAt };
  }
}

/** Whoever has a link's address reads and downloads through it, so an API key must be allowed both. */
function requireKeyToSee(caller: WorkspaceAccess, item: Item): void {
  const held = caller.actor.keyPermissions;
  const needed =
    item.kind === 'folder'
      ? onItems(GRANT_ACTIONS.view)
      : GRANT_ACTIONS.view.map((action) => `${item.kind}:${action}`);
  if (held && !needed.every((permission) => held.includes(permission)))
    throw caller.refusal(accessProblem('EXCEEDS_OWN_RIGHTS'), 'share', item);
}

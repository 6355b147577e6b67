import { decrypt, encrypt, secureRandomAlphanumeric, sha256 } from '@duckboard/security';
import { Injectable } from '@nestjs/common';
import { AccessService } from '../access/access.service.js';
import { Rulebook } from '../access/rulebook.js';
import { WorkspaceAccess } from '../access/workspace-access.js';
import { lockedItem } from '../items/tree.js';
import { Config } from '../platform/config/config.js';
import { Database, type Item, type ShareLink as LinkRow } from '../platform/database/database.js';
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

  async list({ id: itemId }: Item): Promise<Page<ShareLink>> {
    const include = { createdBy: { select: { user: { select: { name: true } } } } };
    const links = await this.db.shareLink.findMany({ where: { itemId }, include, orderBy: { id: 'desc' } });
    return wholeList(links.map((link) => this.present(link, link.createdBy.user.name)));
  }

  async create(
    caller: WorkspaceAccess,
    target: Item,
    { password, expiresAt }: CreateLink,
  ): Promise<ShareLink> {
    const { workspace, actor } = caller;
    const visitor = new WorkspaceAccess(
      { ip: actor.ip },
      workspace,
      await this.rulebook.forVisitor(workspace.id, target.id),
    );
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

  private present(
    { id, token, passwordHash, visits, createdAt, expiresAt }: LinkRow,
    createdBy: string,
  ): ShareLink {
    const url = `${this.config.origin}/s/${decrypt(token, this.config.secret('share-link'))}`;
    return { id, url, hasPassword: passwordHash !== null, visits, createdBy, createdAt, expiresAt };
  }
}

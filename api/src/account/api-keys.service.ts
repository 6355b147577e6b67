import { secureRandomAlphanumeric, sha256 } from '@duckboard/security';
import { Injectable } from '@nestjs/common';
import type { Permission } from '../access/permissions.js';
import { Database, type ApiKey as ApiKeyRow } from '../platform/database/database.js';
import { notFound } from '../platform/errors/platform.messages.js';
import { wholeList, type Page } from '../platform/http/page.js';
import { INSTANCE_CHAIN, Journal } from '../platform/journal/journal.js';
import type { Actor } from '../sessions/actor.js';
import { API_KEY_PREFIX } from '../sessions/authenticator.js';
import type { ApiKey, CreateApiKey, NewApiKey } from './account.schemas.js';

@Injectable()
export class ApiKeysService {
  constructor(
    private readonly db: Database,
    private readonly journal: Journal,
  ) {}

  async list({ id: userId }: Actor): Promise<Page<ApiKey>> {
    return wholeList(
      (await this.db.apiKey.findMany({ where: { userId }, orderBy: { id: 'desc' } })).map(present),
    );
  }

  create(actor: Actor, input: CreateApiKey): Promise<NewApiKey> {
    const key = API_KEY_PREFIX + secureRandomAlphanumeric(40);
    return this.journal.change(INSTANCE_CHAIN, actor, async ({ tx, record }) => {
      const row = await tx.apiKey.create({ data: { ...input, userId: actor.id, hash: sha256(key) } });
      record({ action: 'apiKey.created', target: row, details: { permissions: row.permissions } });
      return { ...present(row), key };
    });
  }

  revoke(actor: Actor, id: string): Promise<void> {
    return this.journal.change(INSTANCE_CHAIN, actor, async ({ tx, record }) => {
      const row = (await tx.apiKey.findUnique({ where: { id, userId: actor.id } })) ?? notFound();
      await tx.apiKey.delete({ where: { id } });
      record({ action: 'apiKey.revoked', target: row });
    });
  }
}

function present({ id, name, permissions, createdAt, expiresAt, lastUsedAt }: ApiKeyRow): ApiKey {
  return { id, name, permissions: permissions as Permission[], createdAt, expiresAt, lastUsedAt };
}

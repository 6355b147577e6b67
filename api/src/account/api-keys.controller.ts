import { Body, Controller, Delete, Get, HttpCode, Param, Post } from '@nestjs/common';
import { Actor, Authorize } from '../access/authorize.js';
import { Id } from '../platform/http/fields.js';
import type { Page } from '../platform/http/page.js';
import { CreateApiKey, type ApiKey, type NewApiKey } from './account.schemas.js';
import { ApiKeysService } from './api-keys.service.js';

// Even listing asks for `update`, which a key never has: a key can neither see nor make others.
@Controller('account/api-keys')
export class ApiKeysController {
  constructor(private readonly keys: ApiKeysService) {}

  /** The caller's API keys. */
  @Get()
  @Authorize({ action: 'update', resource: 'account' })
  list(@Actor() actor: Actor): Promise<Page<ApiKey>> {
    return this.keys.list(actor);
  }

  /** Makes a key, and shows it this once. */
  @Post()
  @Authorize({ action: 'update', resource: 'account' })
  create(@Actor() actor: Actor, @Body({ schema: CreateApiKey }) body: CreateApiKey): Promise<NewApiKey> {
    return this.keys.create(actor, body);
  }

  /** Ends a key at once. */
  @Delete(':keyId')
  @HttpCode(204)
  @Authorize({ action: 'update', resource: 'account' })
  revoke(@Actor() actor: Actor, @Param('keyId', { schema: Id }) keyId: string): Promise<void> {
    return this.keys.revoke(actor, keyId);
  }
}

import { Body, Controller, Delete, Get, HttpCode, Param, Patch, Post, Query } from '@nestjs/common';
import { Actor, Authorize } from '../access/authorize.js';
import { Id } from '../platform/http/fields.js';
import { PageQuery, type Page } from '../platform/http/page.js';
import { UpdateUser, type InstanceUser, type ResetLink } from './instance.schemas.js';
import { InstanceService } from './instance.service.js';

@Controller('instance/users')
export class InstanceController {
  constructor(private readonly instance: InstanceService) {}

  /** Every account, by address. */
  @Get()
  @Authorize({ action: 'read', resource: 'instance' })
  list(@Query({ schema: PageQuery }) query: PageQuery): Promise<Page<InstanceUser>> {
    return this.instance.users(query);
  }

  /** Disables or enables an account, or changes whether it administers the instance. */
  @Patch(':userId')
  @Authorize({ action: 'update', resource: 'instance' })
  update(
    @Actor() actor: Actor,
    @Param('userId', { schema: Id }) userId: string,
    @Body({ schema: UpdateUser }) body: UpdateUser,
  ): Promise<InstanceUser> {
    return this.instance.update(actor, userId, body);
  }

  /** Makes a password reset link, to be passed on by hand. */
  @Post(':userId/reset-link')
  @Authorize({ action: 'update', resource: 'instance' })
  resetLink(@Actor() actor: Actor, @Param('userId', { schema: Id }) userId: string): Promise<ResetLink> {
    return this.instance.resetLink(actor, userId);
  }

  /** Deletes an account. Its items and audit entries stay. */
  @Delete(':userId')
  @HttpCode(204)
  @Authorize({ action: 'delete', resource: 'instance' })
  remove(@Actor() actor: Actor, @Param('userId', { schema: Id }) userId: string): Promise<void> {
    return this.instance.remove(actor, userId);
  }
}

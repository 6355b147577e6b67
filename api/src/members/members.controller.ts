import { Body, Controller, Delete, Get, HttpCode, Param, Patch } from '@nestjs/common';
import { Access, Authorize } from '../access/authorize.js';
import { Id } from '../platform/http/fields.js';
import type { Page } from '../platform/http/page.js';
import { ChangeRole, type Member } from './members.schemas.js';
import { MembersService } from './members.service.js';

@Controller('workspaces/:workspaceId/members')
export class MembersController {
  constructor(private readonly members: MembersService) {}

  /** The workspace's members, by name. */
  @Get()
  @Authorize({ action: 'read', resource: 'member' })
  list(@Access() access: Access): Promise<Page<Member>> {
    return this.members.list(access);
  }

  /** Gives a member another role. */
  @Patch(':userId')
  @Authorize({ action: 'update', resource: 'member' })
  changeRole(
    @Access() access: Access,
    @Param('userId', { schema: Id }) userId: string,
    @Body({ schema: ChangeRole }) body: ChangeRole,
  ): Promise<Member> {
    return this.members.changeRole(access, userId, body.role);
  }

  /** Removes a member, which takes `member:delete`. Anyone may remove themselves. */
  @Delete(':userId')
  @HttpCode(204)
  @Authorize({ action: 'read', resource: 'workspace' })
  remove(@Access() access: Access, @Param('userId', { schema: Id }) userId: string): Promise<void> {
    return this.members.remove(access, userId);
  }
}

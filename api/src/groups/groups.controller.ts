import { Body, Controller, Delete, Get, HttpCode, Param, Post, Put } from '@nestjs/common';
import { Access, Authorize } from '../access/authorize.js';
import { Id } from '../platform/http/fields.js';
import type { Page } from '../platform/http/page.js';
import { SaveGroup, type Group } from './groups.schemas.js';
import { GroupsService } from './groups.service.js';

@Controller('workspaces/:workspaceId/groups')
export class GroupsController {
  constructor(private readonly groups: GroupsService) {}

  /** The workspace's groups, by name. */
  @Get()
  @Authorize({ action: 'read', resource: 'group' })
  list(@Access() access: Access): Promise<Page<Group>> {
    return this.groups.list(access);
  }

  /** Adds a group. */
  @Post()
  @Authorize({ action: 'create', resource: 'group' })
  create(@Access() access: Access, @Body({ schema: SaveGroup }) body: SaveGroup): Promise<Group> {
    return this.groups.create(access, body);
  }

  /** Replaces a group's name and members. */
  @Put(':groupId')
  @Authorize({ action: 'update', resource: 'group' })
  update(
    @Access() access: Access,
    @Param('groupId', { schema: Id }) groupId: string,
    @Body({ schema: SaveGroup }) body: SaveGroup,
  ): Promise<Group> {
    return this.groups.update(access, groupId, body);
  }

  /** Deletes a group and its grants. */
  @Delete(':groupId')
  @HttpCode(204)
  @Authorize({ action: 'delete', resource: 'group' })
  remove(@Access() access: Access, @Param('groupId', { schema: Id }) groupId: string): Promise<void> {
    return this.groups.remove(access, groupId);
  }
}

import { Body, Controller, Delete, Get, HttpCode, Param, Post, Put } from '@nestjs/common';
import { Access, Authorize } from '../access/authorize.js';
import { Id } from '../platform/http/fields.js';
import type { Page } from '../platform/http/page.js';
import { SaveRole, type Role } from './roles.schemas.js';
import { RolesService } from './roles.service.js';

@Controller('workspaces/:workspaceId/roles')
export class RolesController {
  constructor(private readonly roles: RolesService) {}

  /** The built-in roles, then the workspace's own. */
  @Get()
  @Authorize({ action: 'read', resource: 'role' })
  list(@Access() access: Access): Page<Role> {
    return this.roles.list(access);
  }

  /** Adds a custom role, with no more than the caller holds. */
  @Post()
  @Authorize({ action: 'create', resource: 'role' })
  create(@Access() access: Access, @Body({ schema: SaveRole }) body: SaveRole): Promise<Role> {
    return this.roles.create(access, body);
  }

  /** Replaces a custom role. */
  @Put(':roleId')
  @Authorize({ action: 'update', resource: 'role' })
  update(
    @Access() access: Access,
    @Param('roleId', { schema: Id }) roleId: string,
    @Body({ schema: SaveRole }) body: SaveRole,
  ): Promise<Role> {
    return this.roles.update(access, roleId, body);
  }

  /** Deletes a custom role that nothing uses. */
  @Delete(':roleId')
  @HttpCode(204)
  @Authorize({ action: 'delete', resource: 'role' })
  remove(@Access() access: Access, @Param('roleId', { schema: Id }) roleId: string): Promise<void> {
    return this.roles.remove(access, roleId);
  }
}

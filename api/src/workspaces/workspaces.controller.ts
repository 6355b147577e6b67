import { Body, Controller, Delete, Get, HttpCode, Patch, Post, Put } from '@nestjs/common';
import { Access, Actor, Authorize } from '../access/authorize.js';
import type { Page } from '../platform/http/page.js';
import {
  CreateWorkspace,
  SavedLayout,
  UpdateWorkspace,
  type Workspace,
  type WorkspaceSummary,
} from './workspaces.schemas.js';
import { WorkspacesService } from './workspaces.service.js';

@Controller('workspaces')
export class WorkspacesController {
  constructor(private readonly workspaces: WorkspacesService) {}

  /** The workspaces that the caller belongs to. */
  @Get()
  @Authorize({ action: 'read', resource: 'account' })
  list(@Actor() actor: Actor): Promise<Page<WorkspaceSummary>> {
    return this.workspaces.list(actor);
  }

  /** Creates a workspace, with the caller as its owner. */
  @Post()
  @Authorize({ action: 'create', resource: 'account' })
  create(
    @Actor() actor: Actor,
    @Body({ schema: CreateWorkspace }) body: CreateWorkspace,
  ): Promise<Workspace> {
    return this.workspaces.create(actor, body);
  }

  /** A workspace, and what the caller may do in it. */
  @Get(':workspaceId')
  @Authorize({ action: 'read', resource: 'workspace' })
  read(@Access() access: Access): Promise<Workspace> {
    return this.workspaces.read(access);
  }

  /** Changes a workspace's settings. */
  @Patch(':workspaceId')
  @Authorize({ action: 'update', resource: 'workspace' })
  update(
    @Access() access: Access,
    @Body({ schema: UpdateWorkspace }) body: UpdateWorkspace,
  ): Promise<Workspace> {
    return this.workspaces.update(access, body);
  }

  /** Deletes a workspace and all that it holds, for good. */
  @Delete(':workspaceId')
  @HttpCode(204)
  @Authorize({ action: 'delete', resource: 'workspace' })
  remove(@Access() access: Access): Promise<void> {
    return this.workspaces.remove(access);
  }

  /** The caller's saved layout. */
  @Get(':workspaceId/layout')
  @Authorize({ action: 'read', resource: 'workspace' })
  layout(@Access() access: Access): Promise<SavedLayout> {
    return this.workspaces.layout(access);
  }

  /** Saves the caller's layout. */
  @Put(':workspaceId/layout')
  @HttpCode(204)
  @Authorize({ action: 'read', resource: 'workspace' })
  saveLayout(@Access() access: Access, @Body({ schema: SavedLayout }) body: SavedLayout): Promise<void> {
    return this.workspaces.saveLayout(access, body);
  }
}

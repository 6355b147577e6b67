import { Body, Controller, Delete, Get, HttpCode, Param, Post } from '@nestjs/common';
import { Access, Actor, Authorize, Public } from '../access/authorize.js';
import { Id } from '../platform/http/fields.js';
import type { Page } from '../platform/http/page.js';
import type { WorkspaceSummary } from '../workspaces/workspaces.schemas.js';
import { InvitesService } from './invites.service.js';
import {
  CreateInvite,
  WithInvite,
  type Invite,
  type InvitePreview,
  type NewInvite,
} from './members.schemas.js';

@Controller()
export class InvitesController {
  constructor(private readonly invites: InvitesService) {}

  /** The invitations that are still open. */
  @Get('workspaces/:workspaceId/invites')
  @Authorize({ action: 'create', resource: 'member' })
  list(@Access() access: Access): Promise<Page<Invite>> {
    return this.invites.list(access);
  }

  /** Invites one address, replacing any earlier invitation to it. */
  @Post('workspaces/:workspaceId/invites')
  @Authorize({ action: 'create', resource: 'member' })
  create(@Access() access: Access, @Body({ schema: CreateInvite }) body: CreateInvite): Promise<NewInvite> {
    return this.invites.create(access, body);
  }

  /** Withdraws an invitation. */
  @Delete('workspaces/:workspaceId/invites/:inviteId')
  @HttpCode(204)
  @Authorize({ action: 'create', resource: 'member' })
  revoke(@Access() access: Access, @Param('inviteId', { schema: Id }) inviteId: string): Promise<void> {
    return this.invites.revoke(access, inviteId);
  }

  /** What an invitation is for, without using it. */
  @Post('invites/preview')
  @HttpCode(200)
  @Public()
  preview(@Body({ schema: WithInvite }) body: WithInvite): Promise<InvitePreview> {
    return this.invites.preview(body.token);
  }

  /** Joins the workspace. The caller must have the invited address. */
  @Post('invites/accept')
  @HttpCode(200)
  @Authorize({ action: 'update', resource: 'account' })
  accept(@Actor() actor: Actor, @Body({ schema: WithInvite }) body: WithInvite): Promise<WorkspaceSummary> {
    return this.invites.accept(actor, body.token);
  }
}

import { Body, Controller, Delete, Get, HttpCode, Param, Post, Put } from '@nestjs/common';
import { Access, Authorize } from '../access/authorize.js';
import { Id } from '../platform/http/fields.js';
import type { Page } from '../platform/http/page.js';
import { SavePolicy, type Policy } from './policies.schemas.js';
import { PoliciesService } from './policies.service.js';

@Controller('workspaces/:workspaceId/policies')
export class PoliciesController {
  constructor(private readonly policies: PoliciesService) {}

  /** The workspace's policies. */
  @Get()
  @Authorize({ action: 'read', resource: 'policy' })
  list(@Access() access: Access): Promise<Page<Policy>> {
    return this.policies.list(access);
  }

  /** Adds a policy. It holds from the very next request. */
  @Post()
  @Authorize({ action: 'create', resource: 'policy' })
  create(@Access() access: Access, @Body({ schema: SavePolicy }) body: SavePolicy): Promise<Policy> {
    return this.policies.create(access, body);
  }

  /** Replaces a policy. */
  @Put(':policyId')
  @Authorize({ action: 'update', resource: 'policy' })
  update(
    @Access() access: Access,
    @Param('policyId', { schema: Id }) policyId: string,
    @Body({ schema: SavePolicy }) body: SavePolicy,
  ): Promise<Policy> {
    return this.policies.update(access, policyId, body);
  }

  /** Deletes a policy. */
  @Delete(':policyId')
  @HttpCode(204)
  @Authorize({ action: 'delete', resource: 'policy' })
  remove(@Access() access: Access, @Param('policyId', { schema: Id }) policyId: string): Promise<void> {
    return this.policies.remove(access, policyId);
  }
}

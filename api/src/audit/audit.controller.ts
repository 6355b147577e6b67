import { Body, Controller, Get, HttpCode, Post, Query, Sse, type StreamableFile } from '@nestjs/common';
import type { Observable } from 'rxjs';
import { Access, Authorize } from '../access/authorize.js';
import { eventStream } from '../platform/http/event-stream.js';
import type { Page } from '../platform/http/page.js';
import { AuditExport } from './audit-export.js';
import { AuditLog } from './audit-log.js';
import { AuditProof } from './audit-proof.js';
import {
  ActivityQuery,
  Checkpoint,
  ExportQuery,
  ListAudit,
  type ActivityDay,
  type AuditEntry,
  type Verification,
  type VerifyProgress,
} from './audit.schemas.js';

@Controller('workspaces/:workspaceId/audit')
export class AuditController {
  constructor(
    private readonly log: AuditLog,
    private readonly proof: AuditProof,
    private readonly exports: AuditExport,
  ) {}

  /** The workspace's log, newest first. */
  @Get()
  @Authorize({ action: 'read', resource: 'audit' })
  list(
    @Access() { workspace }: Access,
    @Query({ schema: ListAudit }) query: ListAudit,
  ): Promise<Page<AuditEntry>> {
    return this.log.list(workspace.id, query);
  }

  /** Entries a day: in the given range, or else the last 30 days. */
  @Get('activity')
  @Authorize({ action: 'read', resource: 'audit' })
  activity(
    @Access() { workspace }: Access,
    @Query({ schema: ActivityQuery }) query: ActivityQuery,
  ): Promise<Page<ActivityDay>> {
    return this.log.activity(workspace.id, query);
  }

  /** Checks every entry, and names the first that is wrong. */
  @Get('verify')
  @Authorize({ action: 'read', resource: 'audit' })
  verify(@Access() { workspace }: Access): Promise<Verification> {
    return this.proof.verify(workspace.id);
  }

  /** Verifies, and also checks that the log still reaches an earlier checkpoint. */
  @Post('verify')
  @HttpCode(200)
  @Authorize({ action: 'read', resource: 'audit' })
  verifyAgainst(
    @Access() { workspace }: Access,
    @Body({ schema: Checkpoint }) body: Checkpoint,
  ): Promise<Verification> {
    return this.proof.verify(workspace.id, body);
  }

  /** Verifies, telling its progress as server-sent events. */
  @Sse('verify/progress')
  @Authorize({ action: 'read', resource: 'audit' })
  verifyWithProgress(@Access() { workspace }: Access): Observable<VerifyProgress> {
    return eventStream((left) => this.proof.verifyWithProgress(workspace.id, left));
  }

  /** A signed statement of where the log ends now. Keep it away from the server. */
  @Get('checkpoint')
  @Authorize({ action: 'read', resource: 'audit' })
  checkpoint(@Access() { workspace }: Access): Promise<Checkpoint> {
    return this.proof.checkpoint(workspace.id);
  }

  /** The log as a file. */
  @Get('export')
  @Authorize({ action: 'download', resource: 'audit' })
  export(
    @Access() { workspace, actor }: Access,
    @Query({ schema: ExportQuery }) query: ExportQuery,
  ): Promise<StreamableFile> {
    return this.exports.file(workspace.id, actor, query);
  }
}

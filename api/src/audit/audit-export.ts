import { Readable } from 'node:stream';
import { Injectable, type StreamableFile } from '@nestjs/common';
import { attachment } from '../platform/http/attachment.js';
import { Journal, type Author } from '../platform/journal/journal.js';
import { AuditLog } from './audit-log.js';
import { AuditProof } from './audit-proof.js';
import type { ExportQuery } from './audit.schemas.js';
import { csvLines } from './csv.js';

@Injectable()
export class AuditExport {
  constructor(
    private readonly log: AuditLog,
    private readonly proof: AuditProof,
    private readonly journal: Journal,
  ) {}

  async file(chain: string, author: Author, { format, ...filter }: ExportQuery): Promise<StreamableFile> {
    await this.journal.record(chain, author, { action: 'audit.exported', details: { format } });
    const [lines, type] =
      format === 'csv'
        ? [csvLines(this.log.batches(chain, filter)), 'text/csv; charset=utf-8']
        : [this.proof.signedLines(chain), 'application/jsonl'];
    const name = `audit-${new Date().toISOString().slice(0, 10)}.${format}`;
    return attachment(Readable.from(lines, { objectMode: false }), name, type);
  }
}

import { Injectable } from '@nestjs/common';
import { Database } from '../platform/database/database.js';
import { SqlValues } from '../platform/database/sql-values.js';
import { Counter } from '../platform/http/fields.js';
import { pageOf, readCursor, wholeList, type Page } from '../platform/http/page.js';
import type { ActivityDay, ActivityQuery, AuditEntry, AuditFilter, ListAudit } from './audit.schemas.js';

export type SealedEntry = AuditEntry & { hmac: string };

// Small enough to be collected young. Larger batches reach the old heap, which then grows.
const BATCH = 500;
const ACTIVITY_SPAN_MS = 30 * 86_400_000;

/** Every stored column, in exactly the form that was hashed. */
const COLUMNS = `chain, sequence, to_char(at AT TIME ZONE 'UTC', 'YYYY-MM-DD"T"HH24:MI:SS.MS"Z"') AS at, action, "actorId",
  "actorName", ip, "targetType", "targetId", "targetName", details, "previousHash", hash, hmac`;

/** Reads a chain. */
@Injectable()
export class AuditLog {
  constructor(private readonly db: Database) {}

  async list(chain: string, { cursor, limit, ...filter }: ListAudit): Promise<Page<AuditEntry>> {
    const values = new SqlValues();
    const before = readCursor(cursor, Counter);
    const rows = await this.db.rows<SealedEntry>(
      `SELECT ${COLUMNS} FROM audit_entries e WHERE ${matching(chain, filter, values)}
       ${before === undefined ? '' : `AND sequence < ${values.add(before)}`} ORDER BY sequence DESC LIMIT ${limit + 1}`,
      values.list,
    );
    return pageOf(
      rows,
      limit,
      ({ hmac: _, ...entry }) => entry,
      ({ sequence }) => sequence,
    );
  }

  async activity(chain: string, { utcOffset, ...filter }: ActivityQuery): Promise<Page<ActivityDay>> {
    const values = new SqlValues();
    const from = filter.from ?? new Date((filter.to?.getTime() ?? Date.now()) - ACTIVITY_SPAN_MS);
    const day = `(at AT TIME ZONE 'UTC' + make_interval(mins => ${values.add(utcOffset)}))::date`;
    return wholeList(
      await this.db.rows<ActivityDay>(
        `SELECT to_char(day, 'YYYY-MM-DD') AS day, entries FROM (
           SELECT ${day} AS day, count(*)::int AS entries FROM audit_entries e
           WHERE ${matching(chain, { ...filter, from }, values)} GROUP BY 1
         ) days ORDER BY 1`,
        values.list,
      ),
    );
  }

  async length(chain: string): Promise<number> {
    return (
      (await this.db.auditEntry.aggregate({ where: { chain }, _max: { sequence: true } }))._max.sequence ?? 0
    );
  }

  /** The entries in stored order, a batch at a time. */
  async *batches(chain: string, filter: AuditFilter = {}): AsyncGenerator<SealedEntry[]> {
    let after: number | undefined;
    for (;;) {
      const values = new SqlValues();
      const batch = await this.db.rows<SealedEntry>(
        `SELECT ${COLUMNS} FROM audit_entries e WHERE ${matching(chain, filter, values)}
         ${after === undefined ? '' : `AND sequence > ${values.add(after)}`} ORDER BY sequence LIMIT ${BATCH}`,
        values.list,
      );
      yield batch;
      if (batch.length < BATCH) return;
      after = batch.at(-1)?.sequence;
    }
  }
}

function matching(
  chain: string,
  { actorId, action, targetId, from, to }: AuditFilter,
  values: SqlValues,
): string {
  const tests = {
    'chain =': chain,
    '"actorId" =': actorId,
    'action =': action,
    '"targetId" =': targetId,
    'at >=': from,
    'at <': to,
  };
  return Object.entries(tests)
    .flatMap(([test, value]) => (value === undefined ? [] : [`e.${test} ${values.add(value)}`]))
    .join(' AND ');
}

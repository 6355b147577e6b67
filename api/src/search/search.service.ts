import { Injectable } from '@nestjs/common';
import { z } from 'zod';
import { ITEM_COLUMNS } from '../access/access.service.js';
import type { WorkspaceAccess } from '../access/workspace-access.js';
import { presentItem } from '../items/present-item.js';
import { Database, type Item } from '../platform/database/database.js';
import { SqlValues } from '../platform/database/sql-values.js';
import { Id, Instant } from '../platform/http/fields.js';
import { pageOf, readCursor, wholeList, type Page } from '../platform/http/page.js';
import { queryTerms } from '../platform/text/terms.js';
import type { SearchHit, SearchQuery } from './search.schemas.js';
import { highlightsIn, snippetOf } from './snippet.js';

const Position = z.tuple([z.boolean(), Instant, Id]);

type Found = Item & { byName: boolean; content: string | null };

@Injectable()
export class SearchService {
  constructor(private readonly db: Database) {}

  /** Matches in names come first, then matches in contents; each newest first. */
  async search(access: WorkspaceAccess, { q, cursor, limit }: SearchQuery): Promise<Page<SearchHit>> {
    const typed = q.replaceAll('\0', ' ').toWellFormed().trim();
    const after = readCursor(cursor, Position);
    if (!typed) return wholeList([]);
    const terms = queryTerms(typed);

    const values = new SqlValues();
    const visible = `i."workspaceId" = ${values.add(access.workspace.id)} AND i."trashedAt" IS NULL AND ${access.where('read', values)}`;
    const later = after
      ? `(i."updatedAt", i.id) < (${values.add(after[1])}, ${values.add(after[2])})`
      : 'true';
    const newest = (byName: boolean, matches: string): string => {
      const unseen = !after || after[0] === byName ? later : String(!byName);
      return `(SELECT ${ITEM_COLUMNS}, ${byName} AS "byName" FROM items i WHERE ${visible} AND ${matches} AND ${unseen}
        ORDER BY i."updatedAt" DESC, i.id DESC LIMIT ${limit + 1})`;
    };
    const { inName, inContent } = conditions(access, typed, terms, values);

    const rows = await this.db.rows<Found>(
      `SELECT found.*, v.content
       FROM (${newest(true, inName)} UNION ALL ${newest(false, inContent)} LIMIT ${limit + 1}) found
       LEFT JOIN versions v ON v."itemId" = found.id AND v.number = found.version
       ORDER BY "byName" DESC, found."updatedAt" DESC, found.id DESC`,
      values.list,
    );
    return pageOf(
      rows,
      limit,
      (row) => present(access, row, terms),
      ({ byName, updatedAt, id }) => [byName, updatedAt, id],
    );
  }
}

function conditions(
  access: WorkspaceAccess,
  typed: string,
  terms: string[],
  values: SqlValues,
): { inName: string; inContent: string } {
  // Signs and emoji make no terms, but they can still be part of a name.
  if (terms.length === 0) return { inName: `strpos(i.name, ${values.add(typed)}) > 0`, inContent: 'false' };

  const prefixes = terms.map((term) => `${values.add(`'${term}':*`)}::tsquery`);
  const inName = `i."nameTerms" @@ (${prefixes.join(' && ')})`;
  const inEither = prefixes.map((prefix) => `(i."nameTerms" @@ ${prefix} OR i."bodyTerms" @@ ${prefix})`);
  // Searching a file's text would be a way to read it without downloading it.
  const open = `(i.kind <> 'file' OR ${access.where('download', values)})`;
  return { inName, inContent: [...inEither, `NOT ${inName}`, open].join(' AND ') };
}

function present(access: WorkspaceAccess, row: Found, terms: string[]): SearchHit {
  const item = presentItem(access, row);
  const snippet =
    row.content && (item.kind !== 'file' || item.can.download) ? snippetOf(row.content, terms) : '';
  return {
    ...item,
    snippet,
    highlights: highlightsIn(snippet, terms),
    nameHighlights: highlightsIn(item.name, terms),
  };
}

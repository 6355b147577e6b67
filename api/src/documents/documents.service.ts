import { Injectable } from '@nestjs/common';
import { AccessService } from '../access/access.service.js';
import type { WorkspaceAccess } from '../access/workspace-access.js';
import { presentItem } from '../items/present-item.js';
import { destination, lockedItem } from '../items/tree.js';
import { addVersion } from '../items/versions.js';
import { batchLoader } from '../platform/database/batch-loader.js';
import { Database, type Item, type Transaction } from '../platform/database/database.js';
import { notFound } from '../platform/errors/platform.messages.js';
import { addDocument, documentSize } from './add-document.js';
import { documentProblem } from './documents.messages.js';
import type { CreateDocument, Document, DocumentVersion, SaveDocument } from './documents.schemas.js';
import { merge } from './merge.js';
import { continueRun } from './save-run.js';

@Injectable()
export class DocumentsService {
  readonly newest = batchLoader((ids) =>
    this.db.rows<{ id: string; version: number; content: string }>(
      `SELECT i.id, i.version, v.content
       FROM items i JOIN versions v ON v."itemId" = i.id AND v.number = i.version WHERE i.id = ANY($1)`,
      [ids],
      'newest-texts',
    ),
  );

  constructor(
    private readonly db: Database,
    private readonly access: AccessService,
  ) {}

  create(caller: WorkspaceAccess, { name, content, parentId }: CreateDocument): Promise<Document> {
    return this.access.change(caller, async (change) => {
      const item = await addDocument(change, await destination(change, parentId, 'document'), {
        name,
        content,
      });
      return { ...presentItem(change.access, item), content };
    });
  }

  async read(access: WorkspaceAccess, item: Item): Promise<Document> {
    // The number is read again with the text, in case a save has come between.
    const { version, content } = (await this.newest(item.id)) ?? notFound();
    return Object.assign(presentItem(access, item), { version, content });
  }

  async readVersion({ id }: Item, number: number): Promise<DocumentVersion> {
    return { number, content: (await textOf(this.db, id, number)) ?? notFound() };
  }

  save(caller: WorkspaceAccess, id: string, input: SaveDocument): Promise<Document> {
    documentSize(input.content);
    return this.access.change(caller, async (change) => {
      const item = await lockedItem(change, id, 'update');
      const stored = (await textOf(change.tx, id, item.version)) ?? '';
      const content =
        input.baseVersion === item.version ? input.content : await mergeStale(change.tx, id, input, stored);
      if (content === stored) return { ...presentItem(change.access, item), content };

      const size = documentSize(content);
      const saved = await addVersion(change, item, {
        content,
        size,
        ...(await continueRun(change, item, size)),
      });
      change.record({ action: 'item.saved', target: item, details: { version: saved.version } });
      return { ...presentItem(change.access, saved), content };
    });
  }
}

async function mergeStale(tx: Transaction, id: string, input: SaveDocument, stored: string): Promise<string> {
  const base = input.baseContent ?? (await textOf(tx, id, input.baseVersion));
  if (base === undefined) throw documentProblem('BASE_VERSION_GONE');
  const merged = merge(base, input.content, stored);
  if (merged === undefined) throw documentProblem('EDIT_CONFLICT');
  return merged;
}

async function textOf(db: Transaction, itemId: string, number: number): Promise<string | undefined> {
  const version = await db.version.findUnique({
    where: { itemId_number: { itemId, number } },
    select: { content: true },
  });
  return version?.content ?? undefined;
}

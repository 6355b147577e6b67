import { Readable, type PassThrough } from 'node:stream';
import { Injectable, type StreamableFile } from '@nestjs/common';
import { ZipFile } from 'yazl';
import { AccessService } from '../access/access.service.js';
import type { Caller, WorkspaceAccess } from '../access/workspace-access.js';
import { Listing, type Condition } from '../items/listing.js';
import { Database, type Item, type Version } from '../platform/database/database.js';
import { notFound } from '../platform/errors/platform.messages.js';
import { attachment } from '../platform/http/attachment.js';
import { Journal } from '../platform/journal/journal.js';
import { Storage } from '../platform/storage/storage.js';
import { toRelativeLinks, type Located } from './item-links.js';
import { MANIFEST_NAME, type Manifest } from './manifest.js';
import { PortableNames } from './portable-names.js';

type Entry = Omit<Item, 'path'> & Located;

@Injectable()
export class ExportService {
  constructor(
    private readonly db: Database,
    private readonly access: AccessService,
    private readonly listing: Listing,
    private readonly storage: Storage,
    private readonly journal: Journal,
  ) {}

  /** A document as Markdown, or a folder as a plain zip of what is `allowed`. */
  async download(caller: Caller, item: Item, allowed: Condition): Promise<StreamableFile> {
    if (item.kind === 'file') notFound();
    const items = await this.listing.subtree(item.workspaceId, item.id, allowed);
    await this.journal.record(item.workspaceId, caller, {
      action: 'item.downloaded',
      target: item,
      details: { items: items.length },
    });
    if (item.kind === 'folder')
      return attachment(this.zip(locate(items)), `${item.name}.zip`, 'application/zip');
    const text = Buffer.from((await this.newest(item)).content ?? '');
    return attachment(Readable.from([text]), `${item.name}.md`, 'text/markdown; charset=utf-8');
  }

  /** A zip with a manifest, from which an import makes the same tree. */
  async export(access: WorkspaceAccess, folderId: string | undefined): Promise<StreamableFile> {
    const { id } = access.workspace;
    const folder = folderId ? ((await this.access.item(folderId)) ?? notFound()) : undefined;
    if (folder && (folder.workspaceId !== id || folder.trashedAt)) notFound();
    if (folder) access.require('download', folder);
    const target = folder ?? (await this.db.workspace.findUnique({ where: { id } })) ?? notFound();

    const entries = locate(await this.listing.subtree(id, folder?.id ?? null, downloadable(access)), [
      MANIFEST_NAME,
    ]);
    const action = folder ? 'item.exported' : 'workspace.exported';
    await this.journal.record(id, access.actor, { action, target, details: { items: entries.length } });
    const items = entries.map(({ path, kind, name, tags, restricted }) => ({
      path,
      kind,
      name,
      tags,
      restricted,
    }));
    return attachment(
      this.zip(entries, { format: 'duckboard-export', version: 1, items }),
      `${target.name}.zip`,
      'application/zip',
    );
  }

  /** Each entry is opened only when its turn comes, so memory stays flat. */
  private zip(entries: Entry[], manifest?: Manifest): Readable {
    const zip = new ZipFile();
    const output = zip.outputStream as PassThrough;
    const fail = (error: Error): void => void output.destroy(error);
    const byId = new Map(entries.map((entry) => [entry.id, entry]));
    let current: Readable | undefined;
    zip.on('error', fail);
    output.once('close', () => current?.destroy());

    if (manifest) zip.addBuffer(Buffer.from(JSON.stringify(manifest, null, 1)), MANIFEST_NAME);
    for (const entry of entries) {
      const mtime = entry.updatedAt;
      if (entry.kind === 'folder') zip.addEmptyDirectory(entry.path, { mtime });
      else {
        // Most large files are compressed already.
        zip.addReadStreamLazy(entry.path, { mtime, compress: entry.kind === 'document' }, (give) => {
          this.open(entry, byId).then(
            (bytes) => (output.destroyed ? bytes.destroy() : give(null, (current = bytes.on('error', fail)))),
            fail,
          );
        });
      }
    }
    zip.end();
    return output;
  }

  private async open(entry: Entry, byId: Map<string, Located>): Promise<Readable> {
    const { blobId, content } = await this.newest(entry);
    if (blobId) return this.storage.read(blobId);
    return Readable.from([Buffer.from(toRelativeLinks(content ?? '', entry.path, byId))]);
  }

  private async newest({ id: itemId }: { id: string }): Promise<Version> {
    return (
      (await this.db.version.findFirst({ where: { itemId }, orderBy: { number: 'desc' } })) ?? notFound()
    );
  }
}

export function downloadable(access: WorkspaceAccess<Caller>): Condition {
  return (values) => `${access.where('read', values)} AND ${access.where('download', values)}`;
}

/** An item whose folder is left out goes into the nearest one that is not. */
function locate(items: Item[], reserved?: string[]): Entry[] {
  const names = new PortableNames(reserved);
  const folders = new Map<string, string>();
  return items.map((item) => {
    const folder = folders.get(item.path.findLast((id) => folders.has(id)) ?? '') ?? '';
    const path = names.pathFor(folder, item);
    if (item.kind === 'folder') folders.set(item.id, `${path}/`);
    return { ...item, path };
  });
}

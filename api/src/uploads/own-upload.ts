import type { WorkspaceAccess } from '../access/workspace-access.js';
import type { Blob, Transaction, Upload } from '../platform/database/database.js';
import { notFound } from '../platform/errors/platform.messages.js';
import type { PartedObject } from '../platform/storage/storage.js';
import { storageProblem } from '../platform/storage/storage.messages.js';

export type OpenUpload = Upload & { blob: Blob | null };

/** An upload exists only for the person who began it, and not for an API key of theirs that may not upload. */
export async function ownUpload(
  db: Transaction,
  { workspace, actor }: WorkspaceAccess,
  id: string,
): Promise<OpenUpload> {
  if (actor.keyPermissions?.includes('file:create') === false) notFound();
  const where = { id, workspaceId: workspace.id, userId: actor.id };
  return (await db.upload.findUnique({ where, include: { blob: true } })) ?? notFound();
}

export function partedObject({ blob, size, partSize }: OpenUpload): PartedObject {
  if (!blob?.partsId || !partSize) throw storageProblem('UPLOAD_CLOSED');
  return { key: blob.id, partsId: blob.partsId, size: Number(size), partSize };
}

export function uploadPath({ workspaceId, id }: Upload): string {
  return `/api/workspaces/${workspaceId}/uploads/${id}`;
}

import { z } from 'zod';
import type { Item } from '../items/items.schemas.js';
import { Id } from '../platform/http/fields.js';
import type { SkipReason } from './transfer.messages.js';

export const ImportQuery = z.object({ parentId: Id.optional() });
export type ImportQuery = z.infer<typeof ImportQuery>;

export const ExportScope = z.object({
  /** Export one folder rather than the whole workspace. */
  folderId: Id.optional(),
});
export type ExportScope = z.infer<typeof ExportScope>;

export interface Skipped {
  /** Its path in the zip, or the file's name. */
  name: string;
  reason: SkipReason;
  detail: string;
}

export interface ImportResult {
  /** All that was created, each folder before what it holds. */
  items: Item[];
  skipped: Skipped[];
}

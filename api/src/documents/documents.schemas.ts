import { z } from 'zod';
import type { Item } from '../items/items.schemas.js';
import { Counter, Id, Label, Text } from '../platform/http/fields.js';

export const CreateDocument = z.object({ name: Label, content: Text.default(''), parentId: Id.nullish() });
export type CreateDocument = z.infer<typeof CreateDocument>;

export const SaveDocument = z.object({
  content: Text,
  /** The version that `content` was edited from. Later saves by others are merged in. */
  baseVersion: Counter,
  /** That version's text. Needed only after a `BASE_VERSION_GONE`. */
  baseContent: Text.optional(),
});
export type SaveDocument = z.infer<typeof SaveDocument>;

export interface Document extends Item {
  /** Markdown. After a merge it differs from what was sent. */
  content: string;
}

export interface DocumentVersion {
  number: number;
  content: string;
}

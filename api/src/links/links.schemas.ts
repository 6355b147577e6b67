import { z } from 'zod';
import { Password } from '../auth/auth.schemas.js';
import type { ItemRef } from '../items/items.schemas.js';
import type { ItemKind } from '../platform/database/database.js';
import { FutureInstant } from '../platform/http/fields.js';

export const CreateLink = z
  .object({ password: Password.optional(), expiresAt: FutureInstant.nullish() })
  .default({});
export type CreateLink = z.infer<typeof CreateLink>;

export interface ShareLink {
  id: string;
  url: string;
  hasPassword: boolean;
  visits: number;
  createdBy: string;
  createdAt: Date;
  expiresAt: Date | null;
}

/** An item, as much of it as a visitor is told. */
export interface SharedItem {
  id: string;
  kind: ItemKind;
  name: string;
  size: number;
  mimeType: string | null;
  updatedAt: Date;
  canDownload: boolean;
}

export interface SharedPage extends SharedItem {
  /** A document's Markdown. */
  content: string | null;
  /** The folders above it, from the shared one down. */
  ancestors: ItemRef[];
}

export type Share = { locked: true } | { locked: false; item: SharedPage };

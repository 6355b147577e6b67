import type { Change } from '../access/access.service.js';
import { addItem, type NewItem } from '../items/tree.js';
import { addVersion } from '../items/versions.js';
import type { Item } from '../platform/database/database.js';
import { documentProblem } from './documents.messages.js';

export const MAX_DOCUMENT_BYTES = 2 * 2 ** 20;

/** The text's size in bytes, provided that a document can hold it. */
export function documentSize(content: string): bigint {
  const size = Buffer.byteLength(content);
  if (size > MAX_DOCUMENT_BYTES) throw documentProblem('DOCUMENT_TOO_LARGE');
  return BigInt(size);
}

export async function addDocument(
  change: Change,
  parent: Item | null,
  { content, ...fields }: Omit<NewItem, 'kind'> & { content: string },
): Promise<Item> {
  const size = documentSize(content);
  return addVersion(change, await addItem(change, parent, { ...fields, kind: 'document' }), {
    content,
    size,
  });
}

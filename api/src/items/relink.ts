import type { Item, Transaction } from '../platform/database/database.js';

const LINKED_ID = /(?<=\/items\/|\/api\/files\/)[\da-f-]{36}/g;
const BATCH = 50;

/** Points the links between fresh copies, which are keyed by their originals' ids, at each other. */
export async function relink(tx: Transaction, copies: Map<string | null, Item>): Promise<void> {
  const documents = [...copies.values()].filter(({ kind }) => kind === 'document').map(({ id }) => id);
  for (let start = 0; start < documents.length; start += BATCH) {
    const linking = await tx.$queryRaw<{ id: string; content: string }[]>`
      SELECT "itemId" AS id, content FROM versions
      WHERE "itemId" = ANY(${documents.slice(start, start + BATCH)}::uuid[]) AND content ~ '/(items|api/files)/'`;
    if (linking.length === 0) continue;
    const texts = linking.map(({ content }) => content.replace(LINKED_ID, (id) => copies.get(id)?.id ?? id));
    await tx.$executeRaw`
      UPDATE versions SET content = linked.content
      FROM unnest(${linking.map(({ id }) => id)}::uuid[], ${texts}::text[]) AS linked (id, content)
      WHERE "itemId" = linked.id`;
  }
}

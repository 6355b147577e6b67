import { z } from 'zod';
import { invalidInput } from '../errors/platform.messages.js';

export interface Page<T> {
  items: T[];
  /** Pass it as `cursor` for the next page. Null on the last one. */
  nextCursor: string | null;
}

export const PageQuery = z.object({
  cursor: z.string().max(2000).optional(),
  limit: z.coerce.number<number>().int().min(1).max(1000).default(100),
});
export type PageQuery = z.infer<typeof PageQuery>;

/** A list that is always short enough to send at once. */
export function wholeList<T>(items: T[]): Page<T> {
  return { items, nextCursor: null };
}

/** `rows` was read with `limit + 1`: the extra row shows that another page follows. */
export function pageOf<Row, T>(
  rows: Row[],
  limit: number,
  present: (row: Row) => T,
  positionOf: (row: Row) => unknown,
): Page<T> {
  const last = rows.length > limit ? rows[limit - 1] : undefined;
  return {
    items: rows.slice(0, limit).map(present),
    nextCursor: last ? Buffer.from(JSON.stringify(positionOf(last))).toString('base64url') : null,
  };
}

export function readCursor<T>(cursor: string | undefined, position: z.ZodType<T>): T | undefined {
  if (!cursor) return undefined;
  try {
    return position.parse(JSON.parse(Buffer.from(cursor, 'base64url').toString()));
  } catch {
    throw invalidInput([{ path: 'cursor', message: 'Not a cursor from this list' }]);
  }
}

import { z } from 'zod';
import type { Item } from '../items/items.schemas.js';
import { PageQuery } from '../platform/http/page.js';

export const SearchQuery = PageQuery.extend({
  /** Plain text. An item is found when each word begins a word of its name, tags or content. */
  q: z.string().max(2000).default(''),
  limit: z.coerce.number<number>().int().min(1).max(100).default(20),
});
export type SearchQuery = z.infer<typeof SearchQuery>;

/** Offsets in UTF-16 units, as `slice` takes them. */
export interface Highlight {
  start: number;
  end: number;
}

export interface SearchHit extends Item {
  /** Plain text from around the first match. It is never HTML. */
  snippet: string;
  highlights: Highlight[];
  nameHighlights: Highlight[];
}

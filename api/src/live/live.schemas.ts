import { z } from 'zod';
import type { Item } from '../items/items.schemas.js';
import { CounterText } from '../platform/http/fields.js';

export const FollowQuery = z.object({
  /** The last event id seen, to catch up from. The `Last-Event-ID` header does the same. */
  after: CounterText.optional(),
});
export type FollowQuery = z.infer<typeof FollowQuery>;

export type ItemChange = 'created' | 'saved' | 'renamed' | 'trashed' | 'restored';

export type LiveEvent =
  /** Sent first, and again whenever the stream has been quiet for a while. */
  | { type: 'ready' }
  /** `item` is as it stands now, which may be later than the change. */
  | { type: 'item'; change: ItemChange; item: Item; actorId: string | null }
  /** What the caller may see, or where it is, may have changed: read again whatever is on show. */
  | { type: 'refresh' };

export interface LiveMessage {
  id: string;
  data: LiveEvent;
}

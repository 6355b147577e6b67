import type { AuditAction, ItemRef, ListAudit } from '@duckboard/client';
import type { DateRange } from '@duckboard/ui/date-picker';
import { dayAfter } from './days';

export type Filter = Omit<ListAudit, 'cursor' | 'limit'>;

/** What the log is narrowed to. Names are kept beside ids, since the log outlives people and items. */
export class Filters {
  person = $state.raw<ItemRef>();
  action = $state<AuditAction | null>(null);
  target = $state.raw<ItemRef>();
  range = $state.raw<DateRange | null>(null);

  readonly query: Filter = $derived({
    actorId: this.person?.id,
    action: this.action ?? undefined,
    targetId: this.target?.id,
    from: this.range?.from.toISOString(),
    to: this.range ? dayAfter(this.range.to ?? this.range.from).toISOString() : undefined,
  });

  get isAnySet(): boolean {
    return Object.values(this.query).some(Boolean);
  }

  clear(): void {
    this.person = this.target = undefined;
    this.action = this.range = null;
  }
}

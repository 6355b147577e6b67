import { atom, selector } from '@duckboard/state';
import { canMove, type Item, type Phase } from './item.js';

/** `before` is absent for a new item, `after` for a removed one. */
export type Observer = (before: Item | undefined, after: Item | undefined) => void;

/** Holds the items. Every change passes through here, and events, persistence and scheduling follow from it. */
export class Machine {
  private readonly items = new Map<string, Item>();
  private readonly observers = new Set<Observer>();
  private readonly revision = atom(0);

  /** Copied only when read, so adding a thousand files costs one copy. */
  readonly snapshot = selector(() => ({ items: new Map(this.items) }), [this.revision]);

  get(localId: string): Item | undefined {
    return this.items.get(localId);
  }

  all(): Item[] {
    return [...this.items.values()];
  }

  observe(observer: Observer): () => void {
    this.observers.add(observer);
    return () => this.observers.delete(observer);
  }

  add(item: Item): void {
    this.commit(item.localId, item);
  }

  remove(localId: string): void {
    this.commit(localId, undefined);
  }

  patch(localId: string, fields: Partial<Omit<Item, 'phase'>>): void {
    const item = this.items.get(localId);
    if (item) this.commit(localId, { ...item, ...fields });
  }

  /** Does nothing, and returns false, when the item cannot go to that phase from its own. */
  move(localId: string, phase: Phase, fields: Partial<Item> = {}): boolean {
    const item = this.items.get(localId);
    if (!item || !canMove(item.phase, phase)) return false;
    const atRest = {
      error: undefined,
      retryAt: undefined,
      bytesPerSecond: 0,
      uploadedBytes: item.storedBytes,
    };
    this.commit(localId, { ...item, ...atRest, ...fields, phase });
    return true;
  }

  private commit(localId: string, after: Item | undefined): void {
    const before = this.items.get(localId);
    if (after) this.items.set(localId, after);
    else this.items.delete(localId);
    for (const observer of this.observers) observer(before, after);
    this.revision.update((count) => count + 1);
  }
}

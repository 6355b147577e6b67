const MAX_ENTRIES = 10_000;

/** Holds promises, so callers share one load and a load begun before `clear` is never kept after it. */
export class LoadCache<Value> {
  private readonly entries = new Map<string, { value: Promise<Value>; expires: number }>();

  constructor(private readonly ttlMs: number) {}

  get(key: string, load: () => Promise<Value>): Promise<Value> {
    if (this.ttlMs <= 0) return load();
    const now = performance.now();
    const cached = this.entries.get(key);
    if (cached && cached.expires > now) return cached.value;

    const entry = { value: load(), expires: now + this.ttlMs };
    this.entries.delete(key);
    this.entries.set(key, entry);
    for (const oldest of this.entries.keys()) {
      if (this.entries.size <= MAX_ENTRIES) break;
      this.entries.delete(oldest);
    }
    entry.value.catch(() => this.entries.get(key) === entry && this.entries.delete(key));
    return entry.value;
  }

  clear(prefix = ''): void {
    for (const key of this.entries.keys()) if (key.startsWith(prefix)) this.entries.delete(key);
  }
}

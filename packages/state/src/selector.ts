import { Cell, collectReads, currentWrite, type Readable } from './graph.js';

class SelectorCell<T> extends Cell<T> {
  private sources = new Map<Cell<unknown>, unknown>();
  private outcome?: { value: T } | { error: unknown };
  private checkedAt = -1;
  private computing = false;

  constructor(private readonly compute: () => T) {
    super();
  }

  peek(): T {
    if (this.computing) throw new Error('A selector cannot depend on itself.');
    if (!this.outcome || (this.checkedAt !== currentWrite() && this.sourcesChanged()))
      this.outcome = this.run();
    this.checkedAt = currentWrite();
    if ('error' in this.outcome) throw this.outcome.error;
    return this.outcome.value;
  }

  /** Sources hold a selector only while it is watched, so an unused one can be collected. */
  protected override onWatched(watched: boolean): void {
    for (const source of this.sources.keys()) source.setDependent(this, watched);
  }

  /** In the order they were read, so a source behind a condition that no longer holds is not run. */
  private sourcesChanged(): boolean {
    try {
      for (const [source, seen] of this.sources) if (!Object.is(source.peek(), seen)) return true;
      return false;
    } catch {
      return true;
    }
  }

  private run(): { value: T } | { error: unknown } {
    const previous = this.sources;
    this.sources = new Map();
    this.computing = true;
    try {
      return { value: collectReads(this.sources, this.compute) };
    } catch (error) {
      return { error };
    } finally {
      this.computing = false;
      if (this.watched) this.onWatched(true);
      for (const source of previous.keys()) if (!this.sources.has(source)) source.setDependent(this, false);
    }
  }
}

/** A derived value. It depends on whatever `compute` reads, and on any `dependencies` listed besides. */
export function selector<T>(compute: () => T, dependencies: readonly Readable<unknown>[] = []): Readable<T> {
  return new SelectorCell(() => {
    for (const dependency of dependencies) dependency.get();
    return compute();
  });
}

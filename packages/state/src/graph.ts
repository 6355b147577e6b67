/** A value that can be read and watched. Its functions work when detached. */
export interface Readable<T> {
  get(): T;
  /** Calls `listener` after each change, not at once. Returns the function that stops it. */
  subscribe(listener: (value: T) => void): () => void;
}

const MAX_ROUNDS = 100;
const FAILED = Symbol('failed');

let reads: Map<Cell<unknown>, unknown> | undefined;
let batchDepth = 0;
let writeCount = 0;
const touched = new Set<Cell<unknown>>();

/** Changes with every write anywhere, so a selector can tell at once that nothing has happened. */
export const currentWrite = (): number => writeCount;

/** Runs `compute`, noting in `into` each cell that it reads and the value that it saw. */
export function collectReads<T>(into: Map<Cell<unknown>, unknown>, compute: () => T): T {
  const outer = reads;
  reads = into;
  try {
    return compute();
  } finally {
    reads = outer;
  }
}

/** A write only marks what lies downstream. Values are then pulled, so nothing is computed from half an update. */
export abstract class Cell<T> {
  readonly notifiers = new Set<() => void>();
  private readonly dependents = new Set<Cell<unknown>>();

  /** The current value, without becoming a dependency. */
  abstract peek(): T;

  /** Runs when the first watcher arrives and when the last one leaves. */
  protected onWatched?(watched: boolean): void;

  protected get watched(): boolean {
    return this.notifiers.size + this.dependents.size > 0;
  }

  readonly get = (): T => {
    // Noted first, so that a selector that fails here still runs again when this cell recovers.
    reads?.set(this, FAILED);
    const value = this.peek();
    reads?.set(this, value);
    return value;
  };

  readonly subscribe = (listener: (value: T) => void): (() => void) => {
    let last = this.peek();
    const notify = (): void => {
      const value = this.peek();
      if (!Object.is(value, last)) listener((last = value));
    };
    this.changeWatchers(() => this.notifiers.add(notify));
    return () => this.changeWatchers(() => this.notifiers.delete(notify));
  };

  setDependent(cell: Cell<unknown>, depends: boolean): void {
    this.changeWatchers(() => (depends ? this.dependents.add(cell) : this.dependents.delete(cell)));
  }

  protected write(change: () => void): void {
    if (reads) throw new Error('A selector cannot change state.');
    batch(() => {
      change();
      writeCount++;
      const downstream = new Set<Cell<unknown>>([this]);
      for (const cell of downstream) {
        touched.add(cell);
        for (const dependent of cell.dependents) downstream.add(dependent);
      }
    });
  }

  private changeWatchers(change: () => unknown): void {
    const before = this.watched;
    change();
    if (this.watched !== before) this.onWatched?.(this.watched);
  }
}

/** One failing listener does not keep the news from the rest. Returns what they threw. */
function notifyListeners(): unknown[] {
  const errors: unknown[] = [];
  for (let round = 0; touched.size > 0; round++) {
    const cells = [...touched];
    touched.clear();
    if (round === MAX_ROUNDS) return [new Error('Listeners keep changing the state that they watch.')];
    for (const { notifiers } of cells) {
      for (const notify of notifiers) {
        try {
          notify();
        } catch (error) {
          errors.push(error);
        }
      }
    }
  }
  return errors;
}

/** Runs a synchronous `update`, then tells each listener once. Reads inside it see the new values. */
export function batch<T>(update: () => T): T {
  let errors: unknown[] = [];
  let result: T;
  batchDepth++;
  try {
    result = update();
  } finally {
    if (batchDepth === 1) errors = notifyListeners();
    batchDepth--;
  }
  if (errors.length > 0)
    throw errors.length === 1 ? errors[0] : new AggregateError(errors, 'Listeners failed.');
  return result;
}

import { Cell, type Readable } from './graph.js';

export interface Atom<T> extends Readable<T> {
  /** Setting the value that it already has tells nobody. */
  set(value: T): void;
  update(change: (value: T) => T): void;
}

class AtomCell<T> extends Cell<T> implements Atom<T> {
  constructor(private value: T) {
    super();
  }

  peek(): T {
    return this.value;
  }

  readonly set = (value: T): void => {
    if (!Object.is(value, this.value)) this.write(() => (this.value = value));
  };

  readonly update = (change: (value: T) => T): void => this.set(change(this.value));
}

export function atom<T>(initial: T): Atom<T> {
  return new AtomCell(initial);
}

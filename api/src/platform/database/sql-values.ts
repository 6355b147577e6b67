/** Collects the values of a statement that is put together from parts. */
export class SqlValues {
  readonly list: unknown[] = [];

  /** Returns the placeholder that stands for `value`. */
  add(value: unknown): string {
    return `$${this.list.push(value)}`;
  }
}

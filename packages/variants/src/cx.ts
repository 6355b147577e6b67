export type ClassValue =
  string | number | bigint | boolean | null | undefined | readonly ClassValue[] | { [name: string]: unknown };

/** Joins strings, nested arrays and `{ name: condition }` objects, leaving out what is falsy. */
export function cx(...values: ClassValue[]): string {
  return flatten(values);
}

export function flatten(value: ClassValue): string {
  if (typeof value === 'string') return value;
  if (typeof value === 'number') return value ? String(value) : '';
  if (typeof value !== 'object' || value === null) return '';
  if (Array.isArray(value)) return (value as ClassValue[]).map(flatten).reduce(join, '');
  return Object.entries(value).reduce((names, [name, isOn]) => (isOn ? join(names, name) : names), '');
}

export function join(first: string, second: string): string {
  return first && second ? `${first} ${second}` : first || second;
}

/** `repeat` writes `tag=a&tag=b`. `brackets` writes `tag[]=a`, which tells a list of one from a lone value. */
export type ArrayFormat = 'repeat' | 'brackets';

export function formatQuery(query: object, arrays: ArrayFormat): string {
  const pairs: string[] = [];
  const add = (key: string, value: unknown): void => {
    if (value == null) return;
    if (Array.isArray(value)) {
      const itemKey = arrays === 'brackets' ? `${key}[]` : key;
      value.forEach((item, index) => add(isNested(item) ? `${key}[${index}]` : itemKey, item));
    } else if (isNested(value)) {
      for (const [name, inner] of Object.entries(value)) add(`${key}[${name}]`, inner);
    } else {
      const text = value instanceof Date ? value.toISOString() : String(value);
      pairs.push(`${encodeURIComponent(key)}=${encodeURIComponent(text)}`);
    }
  };
  for (const [key, value] of Object.entries(query)) add(key, value);
  return pairs.join('&');
}

/** A server's query parser: a repeated key, or one that ends in `[]`, becomes an array. */
export function parseQuery(text: string | null): Record<string, string | string[]> {
  // With no prototype, a key such as `__proto__` is only a key.
  const query = Object.create(null) as Record<string, string | string[]>;
  for (const [key, value] of new URLSearchParams(text ?? '')) {
    const name = key.endsWith('[]') ? key.slice(0, -2) : key;
    const earlier = query[name];
    if (Array.isArray(earlier)) earlier.push(value);
    else if (earlier !== undefined) query[name] = [earlier, value];
    else query[name] = name === key ? value : [value];
  }
  return query;
}

function isNested(value: unknown): value is object {
  return typeof value === 'object' && value !== null && !(value instanceof Date);
}

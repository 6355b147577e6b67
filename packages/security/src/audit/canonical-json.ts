/** JSON with sorted keys, so that a value hashes alike however a store orders it. `omit` applies to the top level. */
export function canonicalJson(value: unknown, omit?: ReadonlySet<string>): string | undefined {
  if (typeof value !== 'object' || value === null) return JSON.stringify(value);
  if (Array.isArray(value)) return `[${value.map((item) => canonicalJson(item) ?? 'null').join(',')}]`;

  const record = value as Record<string, unknown>;
  if (typeof record.toJSON === 'function') return canonicalJson((value as { toJSON(): unknown }).toJSON());
  let members = '';
  for (const key of Object.keys(record).sort()) {
    const json = omit?.has(key) ? undefined : canonicalJson(record[key]);
    if (json !== undefined) members += `${members && ','}${JSON.stringify(key)}:${json}`;
  }
  return `{${members}}`;
}

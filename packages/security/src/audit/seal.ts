import { hmacSha256, sha256 } from '../crypto.js';
import { canonicalJson } from './canonical-json.js';

export interface ChainLink {
  sequence: number;
  previousHash: string;
  hash: string;
  hmac?: string;
}

export type ChainHead = Pick<ChainLink, 'sequence' | 'hash'>;

/** What the first entry links to. */
export const GENESIS: Readonly<ChainHead> = { sequence: 0, hash: '0'.repeat(64) };

const SEAL_KEYS = new Set(['hash', 'hmac']);
const UNSTORABLE = /[\0\p{Surrogate}]/gu;

export function hashOf(entry: Omit<ChainLink, 'hash'>): string {
  return sha256(canonicalJson(entry, SEAL_KEYS) ?? '');
}

/** PostgreSQL refuses NUL and half a surrogate pair, and a user's odd text must not block its own entry. */
function storable(value: unknown): unknown {
  if (typeof value === 'string') return value.replace(UNSTORABLE, '\uFFFD');
  if (Array.isArray(value)) return value.map(storable);
  if (typeof value !== 'object' || value === null || typeof Reflect.get(value, 'toJSON') === 'function')
    return value;
  return Object.fromEntries(
    Object.entries(value).map(([key, item]) => [storable(key) as string, storable(item)]),
  );
}

/** Links `content` to the entry before it. Store what is returned: it is exactly what was hashed. */
export function sealEntry<T extends object>(
  content: T,
  previous: ChainHead | null,
  hmacSecret?: string,
): T & ChainLink {
  const { sequence, hash: previousHash } = previous ?? GENESIS;
  const linked = { ...(storable(content) as T), sequence: sequence + 1, previousHash };
  const hash = hashOf(linked);
  return hmacSecret === undefined
    ? { ...linked, hash }
    : { ...linked, hash, hmac: hmacSha256(hash, hmacSecret) };
}

import { createHmac, hash, hkdfSync, randomBytes, randomInt, randomUUID, timingSafeEqual } from 'node:crypto';

const ALPHANUMERIC = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789';

export function sha256(data: string | Uint8Array): string {
  return hash('sha256', data, 'hex');
}

export function hmacSha256(data: string | Uint8Array, secret: string): string {
  return createHmac('sha256', secret).update(data).digest('hex');
}

/** An independent 256-bit secret, in hex, for each purpose (HKDF-SHA-256). */
export function deriveSecret(secret: string, purpose: string): string {
  return Buffer.from(hkdfSync('sha256', secret, '', purpose, 32)).toString('hex');
}

export function secureRandomHex(bytes = 32): string {
  return randomBytes(bytes).toString('hex');
}

export function randomText(alphabet: string, length: number): string {
  return Array.from({ length }, () => alphabet.charAt(randomInt(alphabet.length))).join('');
}

export function secureRandomAlphanumeric(length: number): string {
  return randomText(ALPHANUMERIC, length);
}

export function generateId(): string {
  return randomUUID();
}

/** Compares digests, which have one length, so the time taken does not show where two texts differ. */
export function timingSafeCompare(a: string, b: string): boolean {
  return timingSafeEqual(hash('sha256', a, 'buffer'), hash('sha256', b, 'buffer'));
}

import { randomText, sha256 } from '../crypto.js';
import { normalizeCode } from './typed-code.js';

/** 32 characters, without the look-alikes 0, O, 1 and I. */
const ALPHABET = '23456789ABCDEFGHJKLMNPQRSTUVWXYZ';

/** Codes such as `7GQ2-MX9K-T4HD-WZ3P`. The default length holds 80 bits, enough for a fast hash. */
export function generateRecoveryCodes(count = 10, length = 16): string[] {
  return Array.from({ length: count }, () => randomText(ALPHABET, length).replace(/(.{4})(?=.)/g, '$1-'));
}

/** Ignores case, spaces and dashes. */
export function hashRecoveryCode(code: string): string {
  return sha256(normalizeCode(code));
}

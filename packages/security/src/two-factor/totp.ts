import { generateSecret, generateSync, generateURI } from 'otplib';
import { timingSafeCompare } from '../crypto.js';
import { normalizeCode } from './typed-code.js';

export interface TotpOptions {
  /** Milliseconds since the epoch. */
  now?: number;
  /** Seconds that one code lasts. The default is 30. */
  step?: number;
  digits?: 6 | 7 | 8;
  algorithm?: 'sha1' | 'sha256' | 'sha512';
}

/** 160 random bits in Base32. */
export function generateTotpSecret(): string {
  return generateSecret({ length: 20 });
}

export function totpUri(
  options: { issuer: string; account: string; secret: string } & Omit<TotpOptions, 'now'>,
): string {
  const { issuer, account, secret, step = 30, digits = 6, algorithm = 'sha1' } = options;
  // A colon parts the issuer from the account, so neither may hold one.
  const plain = (text: string): string => text.replaceAll(':', ' ');
  return generateURI({
    issuer: plain(issuer),
    label: plain(account),
    secret,
    period: step,
    digits,
    algorithm,
  });
}

/** A PNG data URL. The encoder loads on first use, to keep start-up quick. */
export async function qrCodeDataUrl(uri: string): Promise<string> {
  const { default: qrcode } = await import('qrcode');
  return qrcode.toDataURL(uri, { margin: 2, scale: 6 });
}

export function generateTotp(secret: string, options: TotpOptions = {}): string {
  const { now = Date.now(), step = 30, digits = 6, algorithm = 'sha1' } = options;
  return generateSync({ secret, epoch: Math.floor(now / 1000), period: step, digits, algorithm });
}

/**
 * The time step that `code` belongs to, within `window` steps (1 by default) of now, or null.
 * Store the step and refuse any that is not greater, so that a code works once.
 */
export function matchTotp(
  secret: string,
  code: string,
  options: TotpOptions & { window?: number } = {},
): number | null {
  const { now = Date.now(), step = 30, window = 1 } = options;
  const typed = normalizeCode(code);
  const current = Math.floor(now / 1000 / step);
  let match: number | null = null;
  for (let candidate = Math.max(0, current - window); candidate <= current + window; candidate++) {
    const expected = generateTotp(secret, { ...options, now: candidate * step * 1000 });
    if (timingSafeCompare(typed, expected)) match = candidate;
  }
  return match;
}

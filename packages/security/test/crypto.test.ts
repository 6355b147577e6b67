import { expect, it } from 'vitest';
import {
  decrypt,
  deriveSecret,
  encrypt,
  generateRequestFingerprint,
  hmacSha256,
  IntegrityError,
  secureRandomAlphanumeric,
  secureRandomHex,
  sha256,
  timingSafeCompare,
} from '../src/index.js';

it('matches the published vectors of SHA-256, HMAC and HKDF', () => {
  expect(sha256('abc')).toBe('ba7816bf8f01cfea414140de5dae2223b00361a396177a9cb410ff61f20015ad');
  expect(hmacSha256('what do ya want for nothing?', 'Jefe')).toBe(
    '5bdcc146bf60754e6a042426089575c75a003f089d2739839dec58b964ec3843',
  );
  expect(deriveSecret('\x0b'.repeat(22), '')).toBe(
    '8da4e775a563c18f715f802a063c5a31b8a11f5c5ee1879ec3454e5f3c738d2d',
  );
  expect(deriveSecret('s', 'a')).not.toBe(deriveSecret('s', 'b'));
});

it('decrypts only what is unchanged, with the same secret', () => {
  const sealed = encrypt('한글 😀', 'secret');
  expect([decrypt(sealed, 'secret'), decrypt(encrypt('', 'secret'), 'secret')]).toEqual(['한글 😀', '']);
  expect(encrypt('한글 😀', 'secret')).not.toBe(sealed);
  expect(() => decrypt(sealed, 'other')).toThrow(IntegrityError);
  for (const damaged of [sealed.slice(0, -2), 'v1.', 'plain'])
    expect(() => decrypt(damaged, 'secret')).toThrow(IntegrityError);
});

it('compares texts of any length', () => {
  expect(['é', 'e', 'éé'].map((text) => timingSafeCompare(text, 'é'))).toEqual([true, false, false]);
});

it('makes random text of the length asked for', () => {
  expect(secureRandomHex(32)).toMatch(/^[\da-f]{64}$/);
  expect(secureRandomAlphanumeric(16)).toMatch(/^[\dA-Za-z]{16}$/);
});

it('fingerprints a client by address and browser, not by its cookies', () => {
  const print = (headers: Record<string, string>) => generateRequestFingerprint({ ip: '192.0.2.1', headers });
  expect(print({ cookie: 'a' })).toBe(print({}));
  expect(print({ 'user-agent': 'a' })).not.toBe(print({}));
});

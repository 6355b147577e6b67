import { afterEach, describe, expect, it, vi } from 'vitest';
import { create2FAManager, generateTotp, matchTotp, totpUri, type TwoFactorUser } from '../src/index.js';

/** The RFC's seeds: "1234567890" repeated to 20, 32 and 64 bytes, in Base32. */
const TEN = 'GEZDGNBVGY3TQOJQ';
const seeds = { sha1: TEN.repeat(2), sha256: `${TEN.repeat(3)}GEZA`, sha512: `${TEN.repeat(6)}GEZDGNA` };

it.each([
  [59, '94287082', '46119246', '90693936'],
  [1111111109, '07081804', '68084774', '25091201'],
  [1111111111, '14050471', '67062674', '99943326'],
  [1234567890, '89005924', '91819424', '93441116'],
  [2000000000, '69279037', '90698825', '38618901'],
  [20000000000, '65353130', '77737706', '47863826'],
])('gives the codes of RFC 6238 at second %i', (second, ...codes) => {
  const algorithms = ['sha1', 'sha256', 'sha512'] as const;
  expect(
    algorithms.map((algorithm) =>
      generateTotp(seeds[algorithm], { now: second * 1000, digits: 8, algorithm }),
    ),
  ).toEqual(codes);
});

it.each([
  '287082',
  ' 287 082\n',
  '287-082',
  '287–082',
  '٢٨٧٠٨٢',
  '۲۸۷۰۸۲',
  '２８７　０８２',
  '२८७०८२',
  '\u200e287\u00a0082',
])('accepts a code pasted as %j', (code) => {
  expect(matchTotp(seeds.sha1, code, { now: 59_000 })).toBe(1);
});

it('accepts one step of drift and no malformed code', () => {
  expect([0, 89_000, 90_000].map((now) => matchTotp(seeds.sha1, '287082', { now }))).toEqual([1, 1, null]);
  for (const code of ['', '28708', '2870820', 'abcdef'])
    expect(matchTotp(seeds.sha1, code, { now: 59_000 })).toBeNull();
});

it('writes any issuer and account into a readable URI', () => {
  const uri = new URL(totpUri({ issuer: 'A&B: Co', account: 'é+x@example.com', secret: seeds.sha1 }));
  expect(decodeURIComponent(uri.pathname)).toBe('/A&B  Co:é+x@example.com');
  expect(Object.fromEntries(uri.searchParams)).toMatchObject({ issuer: 'A&B  Co', secret: seeds.sha1 });
});

describe('the manager', () => {
  const manager = create2FAManager({ issuer: 'Duckboard' });
  afterEach(() => void vi.useRealTimers());

  it('turns on only after a valid code, and takes each code once', async () => {
    vi.useFakeTimers({ toFake: ['Date'] });
    const user: TwoFactorUser = { id: 'ann' };
    const { secret, qrCodeDataURL, recoveryCodes } = await manager.enable2FA(user);
    expect(qrCodeDataURL).toMatch(/^data:image\/png;base64,/);
    expect(manager.verifyAndConsumeRecoveryCode(user, recoveryCodes[0]!)).toBe(false);
    expect(user.twoFactorEnabled).toBeUndefined();

    expect(manager.verify2FA(user, generateTotp(secret))).toBe(true);
    expect(manager.verify2FA(user, generateTotp(secret))).toBe(false);
    expect(manager.verify2FA(user, generateTotp(secret, { now: Date.now() - 30_000 }))).toBe(false);
    await expect(manager.enable2FA(user)).rejects.toMatchObject({ code: 'INVALID_OTP' });

    manager.disable2FA(user);
    expect(manager.verify2FA(user, generateTotp(secret, { now: Date.now() + 30_000 }))).toBe(false);
  });

  it('stores recovery codes hashed, and takes each once however it is typed', async () => {
    const user: TwoFactorUser = { id: 'ann' };
    const { secret, recoveryCodes } = await manager.enable2FA(user);
    manager.verify2FA(user, generateTotp(secret));
    const code = recoveryCodes[3]!;
    expect(code).toMatch(/^\w{4}(-\w{4}){3}$/);
    expect(user.recoveryCodes).not.toContain(code);
    expect(manager.verifyAndConsumeRecoveryCode(user, code.toLowerCase().replaceAll('-', ' '))).toBe(true);
    expect(manager.verifyAndConsumeRecoveryCode(user, code)).toBe(false);
    expect(user.recoveryCodes).toHaveLength(9);
  });
});

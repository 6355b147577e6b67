import { generateKeyPairSync } from 'node:crypto';
import { SignJWT, UnsecuredJWT } from 'jose';
import { expect, it } from 'vitest';
import { AuthenticationError, ConfigurationError, createTokenService } from '../src/index.js';

const options = { secret: 's'.repeat(32), issuer: 'us', audience: 'api' };
const tokens = createTokenService(options);
const { publicKey, privateKey } = generateKeyPairSync('rsa', {
  modulusLength: 2048,
  publicKeyEncoding: { type: 'spki', format: 'pem' },
  privateKeyEncoding: { type: 'pkcs8', format: 'pem' },
});
const claims = { iss: 'us', aud: 'api' };

it('verifies what it signs', async () => {
  expect(await tokens.verify(await tokens.sign({ sub: 'ann' }, 60))).toMatchObject({ sub: 'ann', ...claims });
});

it.each<[string, () => Promise<string> | string]>([
  ['that has expired', () => tokens.sign({}, -1)],
  [
    'with no expiry',
    () => new SignJWT(claims).setProtectedHeader({ alg: 'HS256' }).sign(Buffer.from(options.secret)),
  ],
  ['from another issuer', () => createTokenService({ ...options, issuer: 'x' }).sign({}, 60)],
  ['for another audience', () => createTokenService({ ...options, audience: 'x' }).sign({}, 60)],
  ['under another secret', () => createTokenService({ ...options, secret: 'x'.repeat(32) }).sign({}, 60)],
  ['with no signature', () => new UnsecuredJWT(claims).setExpirationTime('1m').encode()],
  ['that is not one', () => 'a.b'],
])('refuses a token %s', async (_name, create) => {
  await expect(tokens.verify(await create())).rejects.toThrow(AuthenticationError);
});

it('verifies RS256 with the public key, and no other algorithm', async () => {
  const rsa = { ...options, algorithm: 'RS256', secret: publicKey } as const;
  const verifier = createTokenService(rsa);
  expect(
    await verifier.verify(await createTokenService({ ...rsa, privateKey }).sign({ sub: 'ann' }, 60)),
  ).toMatchObject({ sub: 'ann' });
  const symmetric = await new SignJWT(claims)
    .setExpirationTime('1m')
    .setProtectedHeader({ alg: 'HS256' })
    .sign(Buffer.from(publicKey));
  await expect(verifier.verify(symmetric)).rejects.toThrow(AuthenticationError);
  await expect(verifier.sign({}, 60)).rejects.toThrow(ConfigurationError);
});

it('refuses a short secret, or a public key as one, at start-up', () => {
  expect(() => createTokenService({ secret: 'short' })).toThrow('secret: must have at least 32 characters');
  expect(() => createTokenService({ secret: publicKey })).toThrow(ConfigurationError);
});

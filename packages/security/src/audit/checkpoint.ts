import { createPrivateKey, createPublicKey, sign, verify, type KeyObject } from 'node:crypto';
import { z } from 'zod';
import { deriveSecret } from '../crypto.js';
import { ConfigurationError } from '../errors.js';

/** A signed statement that a chain had reached this entry. */
export interface Checkpoint {
  chain: string;
  sequence: number;
  hash: string;
  signedAt: string;
  signature: string;
}

export interface CheckpointSigner {
  /** PEM. It is all that a verifier needs. */
  publicKey: string;
  sign(head: Pick<Checkpoint, 'chain' | 'sequence' | 'hash'>): Checkpoint;
}

/** The PKCS #8 header that precedes a 32-byte Ed25519 seed (RFC 8410). */
const ED25519_PKCS8_PREFIX = '302e020100300506032b657004220420';

const checkpointSchema = z.object({
  chain: z.string(),
  sequence: z.int().nonnegative(),
  hash: z.string(),
  signedAt: z.string(),
  signature: z.string(),
});

function statement({ chain, sequence, hash, signedAt }: Omit<Checkpoint, 'signature'>): Buffer {
  return Buffer.from(JSON.stringify(['audit-checkpoint-v1', chain, sequence, hash, signedAt]));
}

/** The same secret always gives the same Ed25519 key, so there is no key file to keep. */
export function createCheckpointSigner(secret: string): CheckpointSigner {
  const der = Buffer.from(ED25519_PKCS8_PREFIX + deriveSecret(secret, 'audit-checkpoint'), 'hex');
  const privateKey = createPrivateKey({ key: der, format: 'der', type: 'pkcs8' });
  return {
    publicKey: createPublicKey(privateKey).export({ format: 'pem', type: 'spki' }).toString(),
    sign({ chain, sequence, hash }) {
      const unsigned = { chain, sequence, hash, signedAt: new Date().toISOString() };
      return { ...unsigned, signature: sign(null, statement(unsigned), privateKey).toString('base64url') };
    },
  };
}

function readPublicKey(pem: string): KeyObject {
  try {
    const key = createPublicKey(pem);
    if (key.asymmetricKeyType !== 'ed25519') throw new TypeError(`Found a ${key.asymmetricKeyType} key.`);
    return key;
  } catch (cause) {
    throw new ConfigurationError('The public key must be an Ed25519 key in PEM form.', { cause });
  }
}

/** False for anything that this key did not sign. Throws `ConfigurationError` when the key itself is unreadable. */
export function verifyCheckpoint(checkpoint: unknown, publicKeyPem: string): boolean {
  const key = readPublicKey(publicKeyPem);
  const { data } = checkpointSchema.safeParse(checkpoint);
  return data !== undefined && verify(null, statement(data), key, Buffer.from(data.signature, 'base64url'));
}

import { z } from 'zod';
import { parseConfig } from '../config.js';
import { timingSafeCompare } from '../crypto.js';
import { OTPError } from '../errors.js';
import { generateRecoveryCodes, hashRecoveryCode } from './recovery-codes.js';
import { generateTotpSecret, matchTotp, qrCodeDataUrl, totpUri } from './totp.js';

/** The manager changes these fields in place. Save the user after each call. */
export interface TwoFactorUser {
  id: string;
  email?: string;
  twoFactorEnabled?: boolean;
  twoFactorSecret?: string;
  /** Hashes of the unused codes. */
  recoveryCodes?: string[];
  lastTotpStep?: number;
}

export interface TwoFactorOptions {
  issuer: string;
  step?: number;
  window?: number;
  recoveryCodeCount?: number;
  recoveryCodeLength?: number;
}

export interface TwoFactorSetup {
  secret: string;
  uri: string;
  qrCodeDataURL: string;
  /** Show these once: only their hashes are kept. */
  recoveryCodes: string[];
}

export interface TwoFactorManager {
  /** Begins set-up. 2FA is on only after `verify2FA` accepts a code, so an abandoned set-up locks nobody out. */
  enable2FA(user: TwoFactorUser): Promise<TwoFactorSetup>;
  /** Accepts each code once. */
  verify2FA(user: TwoFactorUser, code: string): boolean;
  verifyAndConsumeRecoveryCode(user: TwoFactorUser, code: string): boolean;
  disable2FA(user: TwoFactorUser): void;
}

const schema = z.object({
  issuer: z.string().min(1),
  step: z.int().min(10).max(300).default(30),
  window: z.int().min(0).max(10).default(1),
  recoveryCodeCount: z.int().min(1).max(100).default(10),
  recoveryCodeLength: z.int().min(12).max(64).default(16),
});

export function create2FAManager(options: TwoFactorOptions): TwoFactorManager {
  const { issuer, step, window, ...config } = parseConfig('create2FAManager', schema, options);
  return {
    async enable2FA(user) {
      if (user.twoFactorEnabled) throw new OTPError('Two-factor authentication is already on.');
      const secret = generateTotpSecret();
      const recoveryCodes = generateRecoveryCodes(config.recoveryCodeCount, config.recoveryCodeLength);
      user.twoFactorSecret = secret;
      user.recoveryCodes = recoveryCodes.map(hashRecoveryCode);
      user.lastTotpStep = undefined;
      const uri = totpUri({ issuer, account: user.email ?? user.id, secret, step });
      return { secret, uri, qrCodeDataURL: await qrCodeDataUrl(uri), recoveryCodes };
    },
    verify2FA(user, code) {
      if (!user.twoFactorSecret || typeof code !== 'string') return false;
      const matched = matchTotp(user.twoFactorSecret, code, { step, window });
      if (matched === null || matched <= (user.lastTotpStep ?? -1)) return false;
      user.lastTotpStep = matched;
      user.twoFactorEnabled = true;
      return true;
    },
    verifyAndConsumeRecoveryCode(user, code) {
      if (!user.twoFactorEnabled || !user.recoveryCodes || typeof code !== 'string') return false;
      const given = hashRecoveryCode(code);
      const unused = user.recoveryCodes.filter((stored) => !timingSafeCompare(stored, given));
      const consumed = unused.length < user.recoveryCodes.length;
      user.recoveryCodes = unused;
      return consumed;
    },
    disable2FA(user) {
      user.twoFactorEnabled = false;
      user.twoFactorSecret = undefined;
      user.recoveryCodes = [];
      user.lastTotpStep = undefined;
    },
  };
}

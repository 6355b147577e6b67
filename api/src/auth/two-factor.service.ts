import {
  encrypt,
  generateRecoveryCodes,
  generateTotpSecret,
  hashRecoveryCode,
  qrCodeDataUrl,
  totpUri,
} from '@duckboard/security';
import { Injectable } from '@nestjs/common';
import { Config } from '../platform/config/config.js';
import { Database, type Transaction, type User } from '../platform/database/database.js';
import { INSTANCE_CHAIN, Journal } from '../platform/journal/journal.js';
import type { Actor } from '../sessions/actor.js';
import { authProblem } from './auth.messages.js';
import type { RecoveryCodes, TwoFactorSetup, WithBothFactors } from './auth.schemas.js';
import { Credentials } from './credentials.js';
import { switchTwoFactor } from './two-factor-switch.js';

@Injectable()
export class TwoFactorService {
  constructor(
    private readonly db: Database,
    private readonly config: Config,
    private readonly credentials: Credentials,
    private readonly journal: Journal,
  ) {}

  async begin(actor: Actor, password: string): Promise<TwoFactorSetup> {
    await this.credentials.confirmPassword(actor, password);
    const secret = generateTotpSecret();
    await this.journal.change(INSTANCE_CHAIN, actor, async ({ tx, record }) => {
      const data = { totpSecret: encrypt(secret, this.config.secret('totp')), totpLastStep: 0 };
      const { count } = await tx.user.updateMany({ where: { id: actor.id, twoFactor: false }, data });
      if (count === 0) throw authProblem('TWO_FACTOR_ON');
      record({ action: 'user.twoFactorStarted', target: actor });
    });
    const uri = totpUri({ issuer: 'Duckboard', account: actor.email, secret });
    return { uri, secret, qrCode: await qrCodeDataUrl(uri) };
  }

  async confirm(actor: Actor, code: string): Promise<RecoveryCodes> {
    const user = await this.db.user.findUniqueOrThrow({ where: { id: actor.id } });
    if (user.twoFactor) throw authProblem('TWO_FACTOR_ON');
    if (!user.totpSecret) throw authProblem('TWO_FACTOR_OFF');
    if (!(await this.credentials.spendCode(user, code, actor.ip))) throw authProblem('WRONG_CODE');

    return this.journal.change(INSTANCE_CHAIN, actor, async (change) => {
      // Set-up may have begun again elsewhere, with a secret that this code does not prove.
      const unchanged = { id: user.id, totpSecret: user.totpSecret, twoFactor: false };
      if (!(await change.tx.user.findUnique({ where: unchanged }))) throw authProblem('WRONG_CODE');
      await switchTwoFactor(change, user, true);
      // Other devices got in with the password alone.
      await change.tx.session.deleteMany({ where: { userId: user.id, id: { not: actor.sessionId } } });
      return issueRecoveryCodes(change.tx, user);
    });
  }

  async disable(actor: Actor, proof: WithBothFactors): Promise<void> {
    const user = await this.prove(actor, proof);
    await this.journal.change(INSTANCE_CHAIN, actor, (change) => switchTwoFactor(change, user, false));
  }

  async renewRecoveryCodes(actor: Actor, proof: WithBothFactors): Promise<RecoveryCodes> {
    const user = await this.prove(actor, proof);
    return this.journal.change(INSTANCE_CHAIN, actor, ({ tx, record }) => {
      record({ action: 'user.recoveryCodesRenewed', target: user });
      return issueRecoveryCodes(tx, user);
    });
  }

  private async prove(actor: Actor, { password, code }: WithBothFactors): Promise<User> {
    const user = await this.credentials.confirmPassword(actor, password);
    if (!user.twoFactor) throw authProblem('TWO_FACTOR_OFF');
    if (!(await this.credentials.spendCode(user, code, actor.ip))) throw authProblem('WRONG_CODE');
    return user;
  }
}

async function issueRecoveryCodes(tx: Transaction, { id }: User): Promise<RecoveryCodes> {
  const recoveryCodes = generateRecoveryCodes();
  await tx.user.update({ where: { id }, data: { recoveryHashes: recoveryCodes.map(hashRecoveryCode) } });
  return { recoveryCodes };
}

import { decrypt, hashRecoveryCode, matchTotp } from '@duckboard/security';
import { Injectable } from '@nestjs/common';
import { Config } from '../platform/config/config.js';
import { Database, type User } from '../platform/database/database.js';
import { INSTANCE_CHAIN, Journal } from '../platform/journal/journal.js';
import { passwordMatches } from '../platform/password-hash.js';
import { Throttle, type Allowance } from '../platform/throttle.js';
import type { Actor } from '../sessions/actor.js';
import { authProblem } from './auth.messages.js';

const byAddress = (ip: string): Allowance => ({ name: 'address', key: ip, failures: 50 });
const byAccount = (email: string): Allowance => ({ name: 'account', key: email, failures: 30 });
const byBoth = (email: string, ip: string): Allowance => ({
  name: 'pair',
  key: `${email} ${ip}`,
  failures: 5,
});

/** Checks passwords and codes. Every failure is throttled and recorded. */
@Injectable()
export class Credentials {
  constructor(
    private readonly db: Database,
    private readonly config: Config,
    private readonly throttle: Throttle,
    private readonly journal: Journal,
  ) {}

  /** The same steps run whether or not the address has an account. */
  async checkPassword(email: string, password: string, ip: string): Promise<User | undefined> {
    const user = (await this.db.user.findUnique({ where: { email } })) ?? undefined;
    // Strangers can use up the account's allowance, so it does not bind where its owner has signed in before.
    const forAccount = user?.knownAddresses.includes(ip) ? [] : [byAccount(email)];
    const right = await this.throttle.guess(
      [byBoth(email, ip), byAddress(ip), ...forAccount],
      async () => (await passwordMatches(user?.passwordHash, password)) && !user?.disabled,
    );
    if (right) return user;
    await this.journal.record(
      INSTANCE_CHAIN,
      { ip },
      { action: 'user.signInFailed', target: user, details: { email } },
    );
    return undefined;
  }

  /** Before a sensitive change, the signed-in person proves that it is still them. */
  async confirmPassword({ email, ip }: Actor, password: string): Promise<User> {
    const user = await this.checkPassword(email, password, ip);
    if (!user) throw authProblem('WRONG_PASSWORD');
    return user;
  }

  /** Uses up a TOTP or recovery code. */
  async spendCode(user: User, code: string, ip: string): Promise<boolean> {
    const allowance = { name: 'code', key: user.id, failures: 10 };
    if (await this.throttle.guess([allowance, byAddress(ip)], () => this.claim(user, code))) return true;
    await this.journal.record(INSTANCE_CHAIN, { ip }, { action: 'user.codeFailed', target: user });
    return false;
  }

  /** After a reset, the owner starts afresh. */
  async forgive(email: string, ip: string): Promise<void> {
    await this.throttle.forgive(byAccount(email));
    await this.throttle.forgive(byBoth(email, ip));
  }

  // One conditional update decides, so of two requests with the same code only one succeeds.
  private async claim({ id, totpSecret }: User, code: string): Promise<boolean> {
    const step = totpSecret ? matchTotp(decrypt(totpSecret, this.config.secret('totp')), code) : null;
    if (step !== null) {
      const where = { id, totpSecret, totpLastStep: { lt: step } };
      return (await this.db.user.updateMany({ where, data: { totpLastStep: step } })).count === 1;
    }
    const hash = hashRecoveryCode(code);
    const spent = await this.db.$executeRaw`
      UPDATE users SET "recoveryHashes" = array_remove("recoveryHashes", ${hash})
      WHERE id = ${id}::uuid AND ${hash} = ANY("recoveryHashes")`;
    return spent === 1;
  }
}

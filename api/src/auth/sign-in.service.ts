import { createTokenService, sha256, type TokenService } from '@duckboard/security';
import { Injectable } from '@nestjs/common';
import { Config } from '../platform/config/config.js';
import { Database, type Session, type User } from '../platform/database/database.js';
import { INSTANCE_CHAIN, Journal } from '../platform/journal/journal.js';
import type { Device } from '../sessions/device.js';
import { SessionsService } from '../sessions/sessions.service.js';
import { authProblem } from './auth.messages.js';
import type { Challenge, SecondStep, SignIn } from './auth.schemas.js';
import { Credentials } from './credentials.js';

const CHALLENGE_SECONDS = 5 * 60;
const KNOWN_ADDRESSES = 10;

export interface Admission {
  user: User;
  session: Session;
}

@Injectable()
export class SignInService {
  private readonly challenges: TokenService;

  constructor(
    config: Config,
    private readonly db: Database,
    private readonly credentials: Credentials,
    private readonly sessions: SessionsService,
    private readonly journal: Journal,
  ) {
    this.challenges = createTokenService({
      secret: config.secret('challenge'),
      issuer: 'duckboard',
      audience: '2fa',
    });
  }

  async withPassword({ email, password }: SignIn, device: Device): Promise<Admission | Challenge> {
    const user = await this.credentials.checkPassword(email, password, device.ip);
    if (!user) throw authProblem('INVALID_CREDENTIALS');
    if (!user.twoFactor) return this.admit(user, device);
    // The stamp ends the challenge when the password changes.
    return {
      challenge: await this.challenges.sign(
        { sub: user.id, stamp: sha256(user.passwordHash) },
        CHALLENGE_SECONDS,
      ),
    };
  }

  async withCode({ challenge, code }: SecondStep, device: Device): Promise<Admission> {
    const claims = await this.challenges.verify(challenge).catch(() => undefined);
    const user = claims && (await this.db.user.findUnique({ where: { id: claims.sub, twoFactor: true } }));
    if (!user || claims.stamp !== sha256(user.passwordHash)) throw authProblem('CHALLENGE_EXPIRED');
    if (!(await this.credentials.spendCode(user, code, device.ip))) throw authProblem('INVALID_CODE');
    return this.admit(user, device);
  }

  async signOut(sessionId: string, ip: string): Promise<void> {
    await this.journal.change(INSTANCE_CHAIN, {}, async ({ tx, record }) => {
      const session = await tx.session.findUnique({ where: { id: sessionId }, include: { user: true } });
      if (!session) return;
      await tx.session.deleteMany({ where: { id: sessionId } });
      record({ action: 'user.signedOut', target: session.user }, { ...session.user, ip });
    });
  }

  private admit(user: User, device: Device): Promise<Admission> {
    const { id, passwordHash, twoFactor } = user;
    return this.journal.change(INSTANCE_CHAIN, { ...user, ip: device.ip }, async ({ tx, record }) => {
      const knownAddresses = [...new Set([device.ip, ...user.knownAddresses])].slice(0, KNOWN_ADDRESSES);
      // The account may have changed while the password was being checked.
      const where = { id, passwordHash, twoFactor, disabled: false };
      const { count } = await tx.user.updateMany({ where, data: { knownAddresses } });
      if (count === 0) throw authProblem('INVALID_CREDENTIALS');
      record({ action: 'user.signedIn', target: user, details: { twoFactor } });
      return { user, session: await this.sessions.open(tx, id, device) };
    });
  }
}

import { createTokenService, hmacSha256, timingSafeCompare } from '@duckboard/security';
import { Injectable } from '@nestjs/common';
import { LRUCache } from 'lru-cache';
import { Config } from '../platform/config/config.js';

export const ACCESS_TOKEN_SECONDS = 15 * 60;

interface RefreshClaim {
  sessionId: string;
  generation: number;
}

/** Makes and reads tokens. A genuine token proves nothing until its session is found alive. */
@Injectable()
export class Tokens {
  private readonly jwt: ReturnType<typeof createTokenService>;
  private readonly refreshSecret: string;
  // A signature never changes its answer, and checking it costs more than the rest of a read.
  private readonly verified = new LRUCache<string, { sessionId: string; expiresAt: number }>({ max: 10_000 });

  constructor(config: Config) {
    this.jwt = createTokenService({
      secret: config.secret('access-token'),
      issuer: 'duckboard',
      audience: 'api',
    });
    this.refreshSecret = config.secret('refresh-token');
  }

  access(userId: string, sessionId: string): Promise<string> {
    return this.jwt.sign({ sub: userId, sid: sessionId }, ACCESS_TOKEN_SECONDS);
  }

  /** The session that an unexpired access token belongs to. */
  async readAccess(token: string): Promise<string | undefined> {
    let claim = this.verified.get(token);
    if (!claim) {
      const payload = await this.jwt.verify(token).catch(() => undefined);
      if (typeof payload?.sid !== 'string') return undefined;
      claim = { sessionId: payload.sid, expiresAt: (payload.exp ?? 0) * 1000 };
      this.verified.set(token, claim);
    }
    return claim.expiresAt > Date.now() ? claim.sessionId : undefined;
  }

  /** Derived rather than random, so two tabs that refresh at once are handed the same token. */
  refresh({ sessionId, generation }: RefreshClaim): string {
    const claim = `${sessionId}.${generation}`;
    return `${claim}.${hmacSha256(claim, this.refreshSecret)}`;
  }

  readRefresh(token = ''): RefreshClaim | undefined {
    const [sessionId = '', generation] = token.split('.');
    const claim = { sessionId, generation: Number(generation) };
    return timingSafeCompare(token, this.refresh(claim)) ? claim : undefined;
  }
}

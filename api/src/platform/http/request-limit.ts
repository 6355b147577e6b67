import { createRateLimiter, rateLimitHeaders } from '@duckboard/security';
import { Injectable, type OnApplicationShutdown, type OnModuleInit } from '@nestjs/common';
import type { FastifyReply } from 'fastify';
import type { Redis } from 'ioredis';
import { Config } from '../config/config.js';
import { rateLimited } from '../errors/platform.messages.js';
import { StartupError } from '../errors/startup-error.js';
import { Log } from '../logging/log.js';

type Limiter = ReturnType<typeof createRateLimiter>;

/** The general limit: per user, or per address before sign-in. Redis shares it between instances. */
@Injectable()
export class RequestLimit implements OnModuleInit, OnApplicationShutdown {
  private local?: Limiter;
  private shared?: Limiter;
  private redis?: Redis;

  constructor(
    private readonly config: Config,
    private readonly log: Log,
  ) {}

  async onModuleInit(): Promise<void> {
    const { RATE_LIMIT_PER_MINUTE: points, REDIS_URL } = this.config.settings;
    if (points === 0) return;
    const options = { points, duration: 60, keyPrefix: 'duckboard:requests' };
    this.local = createRateLimiter(options);
    if (!REDIS_URL) return;
    this.redis = await this.connect(REDIS_URL);
    this.shared = createRateLimiter({ ...options, store: { redis: this.redis } });
  }

  onApplicationShutdown(): void {
    this.redis?.disconnect();
  }

  async count(caller: string, reply: FastifyReply): Promise<void> {
    if (!this.local) return;
    // While Redis is away, each instance counts for itself.
    const result =
      (await this.shared?.consume(caller).catch(() => undefined)) ?? (await this.local.consume(caller));
    reply.headers(rateLimitHeaders(result));
    if (!result.allowed) throw rateLimited(result.retryAfter);
  }

  private async connect(url: string): Promise<Redis> {
    const { Redis } = await import('ioredis');
    const redis = new Redis(url, { lazyConnect: true, enableOfflineQueue: false, commandTimeout: 500 });
    redis.on('error', (error: Error) => this.log.write('debug', 'redis is away', { reason: error.message }));
    try {
      await redis.connect();
      return redis;
    } catch {
      redis.disconnect();
      throw new StartupError(`REDIS_URL: cannot connect to ${new URL(url).host}.`);
    }
  }
}

import { Injectable, type BeforeApplicationShutdown, type OnApplicationBootstrap } from '@nestjs/common';
import { Database } from './database/database.js';
import { isDatabaseUnavailable } from './database/unavailable.js';
import { Log } from './logging/log.js';

const INTERVAL_MS = 10 * 60_000;

/** Housekeeping, at start and every ten minutes. Each chore must be safe to run on several instances at once. */
@Injectable()
export class Chores implements OnApplicationBootstrap, BeforeApplicationShutdown {
  private readonly chores = new Map<string, () => Promise<unknown>>();
  private timer?: NodeJS.Timeout;
  private round = Promise.resolve();

  constructor(
    db: Database,
    private readonly log: Log,
  ) {
    this.add('expired throttles', () => db.throttle.deleteMany({ where: { expire: { lt: Date.now() } } }));
  }

  add(name: string, chore: () => Promise<unknown>): void {
    this.chores.set(name, chore);
  }

  onApplicationBootstrap(): void {
    void this.run();
    this.timer = setInterval(() => void this.run(), INTERVAL_MS).unref();
  }

  beforeApplicationShutdown(): Promise<void> {
    clearInterval(this.timer);
    return this.round;
  }

  /** Runs every chore once, after the round in progress. */
  run(): Promise<void> {
    return (this.round = this.round.then(async () => {
      for (const [name, chore] of this.chores) {
        await chore().catch((error: unknown) => {
          if (!isDatabaseUnavailable(error)) this.log.error(`could not sweep ${name}`, error);
        });
      }
    }));
  }
}

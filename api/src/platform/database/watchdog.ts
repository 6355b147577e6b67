import pg from 'pg';

const TICK_MS = 1000;
const PROBE_TIMEOUT_MS = 2000;

/**
 * A database that freezes, or a network that drops, closes no connection, so queries would wait forever.
 * A timeout on queries cannot tell that from a long one. A new connection can.
 */
export class Watchdog {
  /** The server did not answer the last time it was asked. */
  isAway = false;
  private readonly clients = new Set<pg.PoolClient>();
  private readonly timer = setInterval(() => void this.tick(), TICK_MS).unref();
  private stalledTicks = 0;
  private probing = false;

  constructor(
    private readonly pool: pg.Pool,
    private readonly url: string,
  ) {
    pool.on('connect', (client) => this.clients.add(client));
    pool.on('remove', (client) => this.clients.delete(client));
    pool.on('release', (error) => {
      if (error) return;
      this.stalledTicks = 0;
      this.isAway = false;
    });
  }

  stop(): void {
    clearInterval(this.timer);
  }

  private async tick(): Promise<void> {
    this.stalledTicks = this.pool.totalCount > this.pool.idleCount ? this.stalledTicks + 1 : 0;
    if (this.probing || (this.stalledTicks < 2 && !this.isAway)) return;
    this.probing = true;
    // Twice, because one timeout may be our own event loop's fault.
    this.isAway = !(await this.answers()) && !(await this.answers());
    if (this.isAway) for (const client of this.clients) client.connection.stream.destroy();
    this.probing = false;
  }

  private async answers(): Promise<boolean> {
    const client = new pg.Client({ connectionString: this.url, connectionTimeoutMillis: PROBE_TIMEOUT_MS });
    client.on('error', () => undefined);
    try {
      await client.connect();
      void client.end();
      return true;
    } catch (error) {
      // A refusal, such as "too many connections", is an answer.
      return error instanceof pg.DatabaseError;
    }
  }
}

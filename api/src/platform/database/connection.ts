import pg from 'pg';
import { StartupError } from '../errors/startup-error.js';

/** Runs `work` on a connection of its own. Its locks and any open transaction end with it. */
export async function withConnection<T>(url: string, work: (client: pg.Client) => Promise<T>): Promise<T> {
  const client = new pg.Client({ connectionString: url, connectionTimeoutMillis: 5000 });
  client.on('error', () => undefined);
  await client.connect().catch(({ message, code }: NodeJS.ErrnoException) => {
    throw new StartupError(
      `DATABASE_URL: cannot connect to ${client.host}:${client.port} (${message || code}).`,
    );
  });
  return work(client).finally(() => client.end());
}

import type { Database } from '../database/database.js';
import { StartupError } from '../errors/startup-error.js';
import type { Config } from './config.js';

/** With another secret the app would run, and seal audit entries that can never verify. */
export async function requireSameSecret(db: Database, config: Config): Promise<void> {
  const fingerprint = config.secret('fingerprint');
  await db.rows('INSERT INTO secret_fingerprint (fingerprint) VALUES ($1) ON CONFLICT DO NOTHING', [
    fingerprint,
  ]);
  if ((await db.rows('SELECT FROM secret_fingerprint WHERE fingerprint = $1', [fingerprint])).length > 0)
    return;
  throw new StartupError(
    'APP_SECRET is not the one that this database was first used with. Set it to that, which may be in the first DATA_DIR/secret.',
  );
}

import { join } from 'node:path';
import { Config } from './config/config.js';
import { lockDataDir } from './config/data-dir-lock.js';
import { requireSameSecret } from './config/same-secret.js';
import type { Settings } from './config/settings.js';
import { EmbeddedPostgres } from './database/embedded-postgres.js';
import { migrate } from './database/migrate.js';
import { Log } from './logging/log.js';
import type { Platform } from './platform.module.js';
import { openStorage } from './storage/open-storage.js';
import type { Teardown } from './teardown.js';

export function postgresFolder({ DATA_DIR }: Settings): string {
  return join(DATA_DIR, 'postgres');
}

/** Claims the data folder, starts the embedded database if no other is named, and migrates it. */
export async function openPlatform(
  settings: Settings,
  teardown: Teardown,
  { exclusive = true, migrating = true } = {},
): Promise<Platform> {
  if (exclusive) teardown.add(await lockDataDir(settings.DATA_DIR));
  const config = new Config(settings);

  let url = settings.DATABASE_URL;
  if (!url) {
    const postgres = await EmbeddedPostgres.start(postgresFolder(settings));
    teardown.add(() => postgres.stop());
    url = postgres.url;
  }
  if (migrating) await migrate(url);

  const { Database } = await import('./database/database.js');
  const db = new Database(url);
  teardown.add(() => db.close());
  if (migrating) await requireSameSecret(db, config);
  const log = new Log(settings.LOG_LEVEL);
  return { config, db, log, storage: await openStorage(config, log) };
}

import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { EmbeddedPostgres } from '../api/src/platform/database/embedded-postgres.js';
import { migrate, shippedMigrations } from '../api/src/platform/database/migrate.js';
import { fail, root } from './run.mjs';
import { schemaDiff } from './schema-diff.mjs';

const [name = ''] = process.argv.slice(2);
if (!/^[a-z0-9_]+$/.test(name)) fail('Usage: npm run migration NAME, in lower-case letters, digits and _');

const sql = await missingSql();
if (!sql) fail('The migrations already match prisma/schema.prisma.');

// Migrations run in the order of their names, so this one follows the last even if the clock is behind.
const now = Number(new Date().toISOString().replace(/\D/g, '').slice(0, 14));
const stamp = Math.max(now, parseInt(shippedMigrations().at(-1)) + 1);
const folder = join('prisma/migrations', `${stamp}_${name}`);
mkdirSync(join(root, folder));
writeFileSync(join(root, folder, 'migration.sql'), `${sql}\n`);
console.log(`Wrote ${folder}/migration.sql. Read it; the next start applies it.`);

async function missingSql() {
  const scratch = mkdtempSync(join(tmpdir(), 'duckboard-migration-'));
  const postgres = await EmbeddedPostgres.start(scratch);
  try {
    await migrate(postgres.url);
    return await schemaDiff(postgres.url);
  } finally {
    await postgres.stop();
    rmSync(scratch, { recursive: true, force: true });
  }
}

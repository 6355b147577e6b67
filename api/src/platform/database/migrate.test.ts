import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { schemaDiff } from '../../../../scripts/schema-diff.mjs';
import { createDatabase } from '../../../test/app.js';
import { withConnection } from './connection.js';
import { appliedMigrations, migrate, shippedMigrations } from './migrate.js';

test('builds the database that the Prisma schema describes', async () => {
  const url = await createDatabase();
  await migrate(url);
  expect(await schemaDiff(url), 'Run: npm run migration NAME').toBe('');

  const schema = readFileSync(new URL('../../../../prisma/schema.prisma', import.meta.url), 'utf8');
  expect(
    await schemaDiff(url, schema.replace('model User {', 'model User {\n  unheardOf String?')),
  ).toContain('ADD COLUMN');
});

test('applies each migration once when several apps start together', async () => {
  const url = await createDatabase();
  await Promise.all([migrate(url), migrate(url), migrate(url)]);
  expect(await withConnection(url, appliedMigrations)).toEqual(shippedMigrations());
});

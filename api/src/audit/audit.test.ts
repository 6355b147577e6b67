import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { afterEach, expect, test, vi } from 'vitest';
import { TestApp, useApp } from '../../test/app.js';
import { ok, outcome } from '../../test/caller.js';
import { createTeam, PASSWORD, type Team } from '../../test/factories.js';
import { run } from '../cli/run.js';
import { Journal } from '../platform/journal/journal.js';

const app = useApp();
afterEach(() => void vi.useRealTimers());

const verify = (team: Team) => ok(team.owner.get(`${team.path}/audit/verify`));

async function teamWithFiveEntries() {
  const team = await createTeam(app);
  for (const name of ['A', 'B', 'C', 'D']) await team.folder(name);
  return team;
}

/** What the database's owner could do: switch the trigger off. */
function tamper(team: Team, sql: string) {
  return app.db.pool.query(
    `BEGIN; SET LOCAL session_replication_role = replica; ${sql.replaceAll('OURS', `chain = '${team.id}'`)}; COMMIT`,
  );
}

test('records who did what from where, refusals and downloads too, and no secret or body', async () => {
  const team = await createTeam(app);
  const viewer = (await team.join('viewer')).with({ 'x-forwarded-for': '192.0.2.7' });
  const [note, file] = [await team.document('Note', 'marzipan'), await team.file('a.txt', 'marzipan')];
  await viewer.delete(`/items/${note.id}`);
  await viewer.get(`/files/${file.id}/content`);

  expect((await ok(team.owner.get(`${team.path}/audit?limit=2`))).items).toMatchObject([
    { action: 'item.downloaded', actorName: 'The viewer', targetName: 'a.txt', ip: '192.0.2.7' },
    { action: 'access.refused', targetId: note.id, details: { permission: 'document:delete' } },
  ]);
  expect(JSON.stringify(await app.db.auditEntry.findMany())).not.toMatch(
    new RegExp(`marzipan|${PASSWORD}|argon2`),
  );
});

test('filters by action, item and time, and counts by day', async () => {
  const team = await teamWithFiveEntries();
  const { id } = await team.document('Note');
  const count = async (query: string) =>
    (await ok(team.owner.get(`${team.path}/audit?${query}`))).items.length;
  expect([
    await count('action=item.created'),
    await count(`targetId=${id}`),
    await count('to=2020-01-01T00:00:00Z'),
  ]).toEqual([5, 1, 0]);
  const { items } = await ok(team.owner.get(`${team.path}/audit/activity?utcOffset=120`));
  expect(items.reduce((sum: number, { entries }: any) => sum + entries, 0)).toBe(6);
});

test('makes one chain of 50 writes at once from two instances', async () => {
  const second = await new TestApp().start({ DATABASE_URL: app.environment.DATABASE_URL! });
  const team = await createTeam(app);
  await Promise.all(
    Array.from({ length: 50 }, (_, n) =>
      ok(team.owner.at(n % 2 ? app.url : second.url).post(`${team.path}/folders`, { name: `${n}` })),
    ),
  );
  await second.stop();
  expect(await verify(team)).toEqual({ valid: true, entries: 51 });
});

test('verifies when the clock stands still and steps back', async () => {
  const team = await createTeam(app);
  vi.useFakeTimers({ toFake: ['Date'] });
  for (const step of [0, 0, -60_000]) {
    vi.setSystemTime(Date.now() + step);
    await team.folder('A');
  }
  expect(await verify(team)).toEqual({ valid: true, entries: 4 });
});

test('commits a change and its entry together or not at all', async () => {
  const team = await createTeam(app);
  const failing = app.server.app.get(Journal).change(team.id, {}, async ({ tx, record }) => {
    await tx.workspace.update({ where: { id: team.id }, data: { name: 'Changed' } });
    record({ action: null! });
  });
  await expect(failing).rejects.toThrow();
  await team.folder('A');
  expect([(await ok(team.owner.get(team.path))).name, await verify(team)]).toEqual([
    'Team',
    { valid: true, entries: 2 },
  ]);
});

test('has a table that refuses updates, deletes and truncation', async () => {
  for (const sql of [
    "UPDATE audit_entries SET ip = 'x'",
    'DELETE FROM audit_entries',
    'TRUNCATE audit_entries',
  ]) {
    await expect(app.db.rows(sql)).rejects.toThrow('append-only');
  }
});

test.each([
  ['changed', 3, `UPDATE audit_entries SET "targetName" = 'X' WHERE OURS AND sequence = 3`],
  ['changed', 2, `UPDATE audit_entries SET at = at + '1 ms' WHERE OURS AND sequence = 2`],
  ['removed', 3, 'DELETE FROM audit_entries WHERE OURS AND sequence = 3'],
  [
    'reordered',
    3,
    'UPDATE audit_entries SET sequence = -sequence WHERE OURS AND sequence IN (3, 4); UPDATE audit_entries SET sequence = 7 + sequence WHERE OURS AND sequence < 0',
  ],
  [
    'inserted',
    3,
    `UPDATE audit_entries SET sequence = -sequence WHERE OURS AND sequence > 2;
     UPDATE audit_entries SET sequence = 1 - sequence WHERE OURS AND sequence < 0;
     INSERT INTO audit_entries SELECT chain, 3, at, action, "actorId", 'Forged', ip, "targetType", "targetId", "targetName", details, hash, 'x', 'x'
     FROM audit_entries WHERE OURS AND sequence = 2`,
  ],
])('names an entry that was %s, and then signs nothing', async (reason, brokenAt, sql) => {
  const team = await teamWithFiveEntries();
  await tamper(team, sql);
  expect(await verify(team)).toMatchObject({ valid: false, brokenAt, reason });
  expect(await outcome(team.owner.get(`${team.path}/audit/checkpoint`))).toBe('409 AUDIT_BROKEN');
  expect(String(await ok(team.owner.get(`${team.path}/audit/export`)))).not.toContain('signature');
});

test('shows a cut-off end to the holder of a checkpoint', async () => {
  const team = await teamWithFiveEntries();
  const checkpoint = await ok(team.owner.get(`${team.path}/audit/checkpoint`));
  const against = (given: object) => team.owner.post(`${team.path}/audit/verify`, given);
  expect((await ok(against(checkpoint))).valid).toBe(true);
  await tamper(team, 'DELETE FROM audit_entries WHERE OURS AND sequence > 3');
  expect(await ok(against(checkpoint))).toMatchObject({ valid: false, brokenAt: 4, reason: 'truncated' });
  expect(await outcome(against({ ...checkpoint, sequence: 3 }))).toBe('400 CHECKPOINT_INVALID');
});

test('tells its progress, and ends with the result', async () => {
  const team = await teamWithFiveEntries();
  const messages = [];
  for await (const message of team.owner.events(`${team.path}/audit/verify/progress`)) messages.push(message);
  expect(messages).toMatchObject([{ entries: 5, total: 5 }, { result: { valid: true } }]);
});

test('exports a log that the command verifies with the public key alone', async () => {
  const team = await teamWithFiveEntries();
  const [log, key] = ['audit.jsonl', 'key.pem'].map((name) => join(app.environment.DATA_DIR!, name)) as [
    string,
    string,
  ];
  const exported = String(await ok(team.owner.get(`${team.path}/audit/export`)));
  await writeFile(key, (await ok(app.anonymous.get('/instance/audit/key'))).publicKey);
  const printed = vi.spyOn(console, 'log').mockImplementation(() => undefined);
  const check = async (text: string) => {
    await writeFile(log, text);
    await run(['verify-audit', log, '--key', key]);
    const result = [printed.mock.lastCall![0], process.exitCode];
    process.exitCode = 0;
    return result;
  };
  expect((await check(exported))[0]).toMatch(/^Valid: 6 entries/);
  expect(await check(exported.replace('"B"', '"X"'))).toEqual(['NOT valid at entry 3: changed.', 1]);
  printed.mockRestore();
});

test("never lets users' text become a formula in the CSV", async () => {
  const team = await createTeam(app);
  for (const name of ['=1+1', '@SUM(A1)', '-2', '＋3', 'a;=1', 'say "hi", twice']) await team.folder(name);
  const csv = String(await ok(team.owner.get(`${team.path}/audit/export?format=csv&action=item.created`)));
  for (const cell of [`"'=1+1"`, `"'@SUM(A1)"`, `"'-2"`, `"'＋3"`, `"a;'=1"`, '"say ""hi"", twice"'])
    expect(csv).toContain(cell);
  expect(csv.trim().split('\r\n')).toHaveLength(7);
});

import { createHash, randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { request } from 'node:http';
import { json } from 'node:stream/consumers';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { ok } from './caller.js';
import { createTeam, type Team } from './factories.js';
import { Installation } from './process.js';

const PATIENCE = { timeout: 40_000 };
const app = new Installation();
beforeAll(() => app.start());
afterAll(() => app.remove());

/** Writes from eight connections until stopped, and remembers what was acknowledged. */
function writeLoad({ owner, path }: Team) {
  const acknowledged = new Map<string, string>();
  const refusals = new Set<number>();
  let running = true;
  const writers = Array.from({ length: 8 }, async () => {
    while (running) {
      const content = randomBytes(20).toString('hex');
      const answer = await owner.post(`${path}/documents`, { name: content, content }).catch(() => undefined);
      if (answer?.status === 201) acknowledged.set(answer.body.id, content);
      else if (answer) refusals.add(answer.status);
    }
  });
  return {
    refusals,
    async untilMore(count: number) {
      const wanted = acknowledged.size + count;
      await expect.poll(() => acknowledged.size, PATIENCE).toBeGreaterThan(wanted);
    },
    async stop() {
      running = false;
      await Promise.all(writers);
    },
    async expectKept() {
      for (const [id, content] of acknowledged)
        expect((await ok(owner.get(`/documents/${id}`))).content).toBe(content);
      const { items } = await ok(owner.get(`${path}/items?limit=1000`));
      expect(await ok(owner.get(`${path}/audit/verify`))).toEqual({ valid: true, entries: items.length + 1 });
    },
  };
}

test('keeps every acknowledged write when the app is killed', async () => {
  const load = writeLoad(await createTeam(app));
  await load.untilMore(30);
  await app.stop('SIGKILL');
  await load.stop();
  await app.start();
  await load.expectKept();
});

test('keeps every acknowledged write when PostgreSQL is killed, and recovers by itself', async () => {
  const load = writeLoad(await createTeam(app));
  await load.untilMore(30);
  process.kill(app.postgresPid, 'SIGKILL');
  await expect.poll(() => load.refusals.size, PATIENCE).toBeGreaterThan(0);
  await load.untilMore(30);
  await load.stop();
  expect([...load.refusals]).toEqual([503]);
  await load.expectKept();
});

test('resumes an upload to a matching hash after the app is killed in mid-part', async () => {
  const { owner, path } = await createTeam(app);
  const bytes = randomBytes(20 * 2 ** 20);
  const { fileId, partSize } = await ok(owner.post(`${path}/uploads`, { name: 'large', size: bytes.length }));
  const upload = `${path}/uploads/${fileId}`;
  const part = (n: number) => bytes.subarray((n - 1) * partSize, n * partSize);

  await ok(owner.put(`${upload}/parts/1`, part(1)));
  const half = request(`${app.url}/api${upload}/parts/2`, {
    method: 'PUT',
    headers: { ...owner.headers, 'content-length': partSize },
  });
  await new Promise((resolve) => half.on('error', resolve).write(Buffer.alloc(partSize - 1), resolve));
  await app.stop('SIGKILL');
  await app.start();

  expect((await ok(owner.get(`${upload}/parts`))).items).toMatchObject([{ partNumber: 1 }]);
  for (const n of [2, 3]) await ok(owner.put(`${upload}/parts/${n}`, part(n)));
  const file = await ok(owner.post(`${upload}/complete`));
  expect(file.sha256).toBe(createHash('sha256').update(bytes).digest('hex'));
  expect(bytes.equals(await ok(owner.get(`/files/${file.id}/content`)))).toBe(true);
});

test('refuses a second start on the same data folder', async () => {
  expect(await app.run([])).toEqual({
    code: 1,
    output: expect.stringMatching(/^duckboard: DATA_DIR .* is in use by another Duckboard.*$/),
  });
  await ok(app.anonymous.get('/health'));
});

test('finishes a request in flight on SIGTERM, then stops PostgreSQL', async () => {
  const { owner, path } = await createTeam(app);
  const body = JSON.stringify({ name: 'Late', content: 'Still saved' });
  const headers = {
    ...owner.headers,
    'content-type': 'application/json',
    'content-length': body.length,
    expect: '100-continue',
  };
  const sending = request(`${app.url}/api${path}/documents`, { method: 'POST', headers });
  await once(sending, 'continue');

  const exited = app.stop('SIGTERM');
  await expect
    .poll(
      () =>
        app.anonymous.get('/health').then(
          ({ status }) => status,
          () => 0,
        ),
      PATIENCE,
    )
    .not.toBe(200);
  const [response] = await once(sending.end(body), 'response');
  expect(await json(response)).toMatchObject({ content: 'Still saved' });
  expect(await exited).toBe(0);
  expect(() => app.postgresPid).toThrow('ENOENT');
});

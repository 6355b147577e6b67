import 'fake-indexeddb/auto';
import { openAsBlob } from 'node:fs';
import { mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import {
  fetchTransport,
  indexedDbPersistence,
  memoryPersistence,
  withAuthRefresh,
  type Transport,
} from '../src/index.js';
import { PART, sample, setUp, until } from './harness.js';

it.each([
  [0, 'empty'],
  [10, 'résumé 한글.pdf'],
  [PART + 1, `${'é'.repeat(125)}.md`],
  [PART * 9, 'a"b\n.bin'],
])('delivers %i bytes whole, with their name and meta', async (size, filename) => {
  const { server, open } = await setUp();
  const { add, outcome } = open({ concurrency: 4 });
  const { file, hash } = sample(size, filename);
  expect(await outcome(add(file))).toMatchObject({ status: 'completed', result: { key: filename } });
  expect(server.files).toEqual([{ filename, meta: { folder: 'f1' }, hash }]);
});

it('resumes when the connection drops in the middle of every part', async () => {
  const { server, api, open } = await setUp();
  const signPart = vi.spyOn(api, 'signPart');
  const cut = new Set<number>();
  server.fault = (part, request) =>
    !cut.has(part) && cut.add(part) && request.once('data', () => request.socket.destroy());
  const { add, outcome } = open();
  const { file, hash } = sample(PART * 5);
  expect((await outcome(add(file))).status).toBe('completed');
  expect([server.received, server.files[0]!.hash]).toEqual([[1, 2, 3, 4, 5], hash]);
  expect(signPart).toHaveBeenCalledTimes(10);
});

it.each([1, 4])(
  'refreshes once when the token expires after part 2, sending %i at a time',
  async (concurrency) => {
    const { server, open } = await setUp();
    let token = 'old';
    server.fault = (part, request, response) =>
      part > 2 && request.headers.authorization === 'old' && response.writeHead(401).end();
    const signed: Transport = (request) =>
      fetchTransport()({ ...request, headers: { authorization: token } });
    const refresh = vi.fn(async () => (token = 'new'));
    const { add, outcome } = open({ concurrency, transport: withAuthRefresh(signed, refresh) });
    const { file, hash } = sample(PART * 5);
    await outcome(add(file));
    expect([server.received.toSorted(), server.files[0]!.hash]).toEqual([[1, 2, 3, 4, 5], hash]);
    expect(refresh).toHaveBeenCalledOnce();
  },
);

it('pauses and resumes, sending again only what the server lacks', async () => {
  const { server, open, stallAt } = await setUp();
  const { store, add, item, outcome } = open();
  const { file, hash } = sample(PART * 4);
  const localId = add(file);
  await stallAt(3);
  store.dispatch({ type: 'pause', localId });
  expect(item(localId)).toMatchObject({ phase: 'paused', uploadedBytes: PART * 2 });
  server.uploads.get(item(localId).intent!.fileId)!.parts.set(1, Buffer.from('cut short'));
  store.dispatch({ type: 'resume', localId });
  await outcome(localId);
  expect([server.received, server.files[0]!.hash]).toEqual([[1, 2, 1, 3, 4], hash]);
});

it('leaves nothing behind when canceled halfway, and takes the file again', async () => {
  const { server, open, stallAt } = await setUp();
  const persistence = memoryPersistence();
  const { store, add, outcome } = open({ persistence });
  const { file, hash } = sample(PART * 4);
  const localId = add(file);
  await stallAt(3);
  store.dispatch({ type: 'cancel', localId });
  expect((await outcome(localId)).status).toBe('canceled');
  await until(() => expect(server.uploads.size).toBe(0));
  expect(await persistence.load()).toEqual([]);
  await outcome(add(file));
  expect(server.files).toMatchObject([{ hash }]);
});

it('sends no part twice when the answer to joining them is lost', async () => {
  const { server, api, open } = await setUp();
  const { completeMultipart } = api;
  vi.spyOn(api, 'completeMultipart').mockImplementationOnce((input) =>
    completeMultipart(input).then(() => Promise.reject(new Error('lost'))),
  );
  vi.spyOn(api, 'complete').mockRejectedValueOnce({ status: 503 });
  const { add, outcome } = open();
  expect((await outcome(add(sample(PART * 2).file))).status).toBe('completed');
  expect(server.received).toEqual([1, 2]);
});

it('begins again on retry when the server has swept the upload', async () => {
  const { server, open } = await setUp();
  server.fault = (part) => part === 2 && server.uploads.clear();
  const { store, add, outcome } = open();
  const { file, hash } = sample(PART * 2);
  const localId = add(file);
  expect(await outcome(localId)).toMatchObject({ error: { status: 404 } });
  server.fault = undefined;
  store.dispatch({ type: 'retry', localId });
  await outcome(localId);
  expect(server.files).toMatchObject([{ hash }]);
});

it.each([
  [413, 1],
  [507, 1],
  [503, 3],
])("gives up on a %i after %i attempts, with the server's words", async (status, attempts) => {
  const { server, open } = await setUp();
  server.fault = vi.fn((_part, _request, response) =>
    response.writeHead(status).end('{"detail":"No room."}'),
  );
  const { add, outcome } = open();
  expect(await outcome(add(sample(10).file))).toMatchObject({
    status: 'error',
    error: { status, message: 'No room.' },
  });
  expect(server.fault).toHaveBeenCalledTimes(attempts);
});

it('waits out Retry-After without holding up the next file', async () => {
  const { server, open } = await setUp();
  server.fault = (part, _request, response) =>
    part === 0 && response.writeHead(429, { 'retry-after': '3600' }).end();
  const { add, item, outcome } = open({ config: { maxConcurrentUploads: 1 } });
  const [first, second] = [add(sample(10).file), add(sample(PART * 2).file)];
  expect((await outcome(second)).status).toBe('completed');
  expect(item(first).phase).toBe('queued');
  expect(item(first).retryAt).toBeGreaterThan(Date.now() + 3_000_000);
});

it('says so when the file changes on disk', async () => {
  const { open } = await setUp();
  const folder = await mkdtemp(join(tmpdir(), 'upload-'));
  onTestFinished(() => rm(folder, { recursive: true }));
  const path = join(folder, 'a.bin');
  await writeFile(path, Buffer.alloc(10));
  const file = new File([await openAsBlob(path)], 'a.bin');
  await writeFile(path, 'changed');
  const { add, outcome } = open({
    transport: async ({ body }) => ({
      status: 200,
      header: () => null,
      body: await ((body as FormData).get('file') as File).text(),
    }),
  });
  expect(await outcome(add(file))).toMatchObject({ error: { code: 'file_unreadable' } });
});

describe.each([
  ['memory', memoryPersistence],
  ['IndexedDB', indexedDbPersistence],
])('after a reload, from %s', (_name, create) => {
  it.each(['rebind', 'addFiles'])(
    'continues where it stopped when the same file comes by %s',
    async (command) => {
      const { server, open, stallAt } = await setUp();
      const persistence = create();
      const { file, hash } = sample(PART * 4);
      const before = open({ persistence });
      const localId = before.add(file);
      await stallAt(3);
      await until(async () => expect(await persistence.load()).toMatchObject([{ storedBytes: PART * 2 }]));
      before.store.destroy();

      const { store, add, item, outcome } = open({ persistence });
      await store.ready;
      store.dispatch({ type: 'rebind', localId, file: new File([file], file.name, { lastModified: 2 }) });
      store.dispatch({ type: 'resume', localId });
      expect(item(localId)).toMatchObject({
        phase: 'paused',
        uploadedBytes: PART * 2,
        error: { code: 'file_mismatch' },
      });

      if (command === 'rebind') store.dispatch({ type: 'rebind', localId, file });
      else expect(add(file)).toBe(localId);
      await outcome(localId);
      expect([server.received, server.files[0]!.hash]).toEqual([[1, 2, 3, 4], hash]);
      await until(async () => expect(await persistence.load()).toEqual([]));
    },
  );
});

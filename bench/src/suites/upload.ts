import { createHash, randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { request, type IncomingMessage } from 'node:http';
import { Readable } from 'node:stream';
import { text } from 'node:stream/consumers';
import { memoryGrowth } from '../app/memory.js';
import { onStage, type Stage } from '../app/stage.js';
import { milliseconds } from '../app/timing.js';
import { percentile, type Figure, type Suite } from '../report.js';

const MIB = randomBytes(2 ** 20);
const PARTS_AT_ONCE = 4;
const ROUNDS = 3;

/** Sends a file of so many MiB, and returns the hash that the server recorded. */
type Upload = (size: number) => Promise<string>;

const content = (size: number): Buffer[] => Array<Buffer>(size).fill(MIB);
const hashIn = (answer: string): string => (JSON.parse(answer) as { sha256: string }).sha256;

async function send(
  method: string,
  url: string,
  headers: Record<string, string>,
  chunks: Buffer[],
): Promise<string> {
  const length = chunks.reduce((sum, chunk) => sum + chunk.length, 0);
  const sending = Readable.from(chunks).pipe(
    request(url, { method, headers: { ...headers, 'content-length': length } }),
  );
  const [response] = (await once(sending, 'response')) as [IncomingMessage];
  if ((response.statusCode ?? 500) >= 300) throw new Error(await text(response));
  return text(response);
}

function inOneForm({ app, owner, workspaceId }: Stage): Upload {
  const boundary = `------------------------${randomBytes(11).toString('hex')}`;
  const head = Buffer.from(
    `--${boundary}\r\nContent-Disposition: form-data; name="file"; filename="large"\r\n\r\n`,
  );
  const headers = { ...owner.headers, 'content-type': `multipart/form-data; boundary=${boundary}` };
  const url = `${app.url}/api/workspaces/${workspaceId}/files`;
  return async (size) =>
    hashIn(
      await send('POST', url, headers, [head, ...content(size), Buffer.from(`\r\n--${boundary}--\r\n`)]),
    );
}

function inParts({ app, owner, workspaceId }: Stage): Upload {
  return async (size) => {
    const uploads = `/workspaces/${workspaceId}/uploads`;
    const { fileId, partSize } = await owner.call<{ fileId: string; partSize: number }>('POST', uploads, {
      name: 'large',
      size: size * MIB.length,
    });
    const unsent = content(size);
    let partNumber = 0;
    async function sendParts(): Promise<void> {
      while (unsent.length > 0) {
        await send(
          'PUT',
          `${app.url}/api${uploads}/${fileId}/parts/${++partNumber}`,
          owner.headers,
          unsent.splice(0, partSize / MIB.length),
        );
      }
    }
    await Promise.all(Array.from({ length: PARTS_AT_ONCE }, sendParts));
    return (await owner.call<{ sha256: string }>('POST', `${uploads}/${fileId}/complete`)).sha256;
  };
}

const suite: Suite = () =>
  onStage(async (stage) => {
    const bareUrl = await stage.peer('bare-upload.mjs', { FOLDER: stage.scratch.root });
    const bare: Upload = async (size) => hashIn(await send('POST', bareUrl, {}, content(size)));
    const ours = new Map([
      ['in parts', inParts(stage)],
      ['in one form', inOneForm(stage)],
    ]);
    const expected = content(1024)
      .reduce((hash, chunk) => hash.update(chunk), createHash('sha256'))
      .digest('hex');

    const times = new Map([bare, ...ours.values()].map((upload) => [upload, [] as number[]]));
    for (let round = 0; round < ROUNDS; round++) {
      for (const [upload, measured] of times) {
        let hash = '';
        measured.push(await milliseconds(async () => (hash = await upload(1024))));
        if (hash !== expected) throw new Error('An upload has the wrong hash.');
      }
    }
    const rate = (upload: Upload): number => (1024 * 1000) / percentile(times.get(upload) ?? [], 0.5);

    const figures: Figure[] = [
      { name: '1 GiB to a bare Node server', value: `${rate(bare).toFixed(0)} MiB/s` },
    ];
    for (const [way, upload] of ours) {
      const ratio = rate(upload) / rate(bare);
      figures.push({
        name: `1 GiB ${way}`,
        value: `${rate(upload).toFixed(0)} MiB/s, ${ratio.toFixed(2)}x`,
        target: { aim: 'at least 0.7x', met: ratio >= 0.7 },
      });
      for (const size of [100, 1024]) {
        await stage.app.restart();
        // A first upload also loads and compiles code, whatever its size.
        await upload(9);
        const growth = await memoryGrowth(stage.app.pid, () => upload(size));
        figures.push({
          name: `  memory for ${size} MiB`,
          value: `+${growth.toFixed(0)} MB`,
          target: { aim: 'under 100 MB', met: growth < 100 },
        });
      }
    }
    return figures;
  });

export default suite;

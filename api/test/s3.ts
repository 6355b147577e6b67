import { once } from 'node:events';
import { mkdtemp, readdir, rm } from 'node:fs/promises';
import { createServer, request as forward, type IncomingMessage, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import S3rver from 's3rver';

const BUCKET = 'duckboard';
const MIN_PART = 5 * 2 ** 20;
/** S3 lists 1,000 parts a page. Two is enough to make a client follow the marker. */
const PAGE = 2;

/**
 * s3rver, behind a front that adds what it lacks of S3's rules: paged part listings, aborting,
 * the minimum part size and the 10,000 part limit. `lax` is s3rver alone.
 */
export async function startS3({ lax = false } = {}) {
  const directory = await mkdtemp(join(tmpdir(), 'duckboard-s3-'));
  const store = new S3rver({
    address: '127.0.0.1',
    port: 0,
    silent: true,
    directory,
    configureBuckets: [{ name: BUCKET }],
  });
  const { port } = await store.run();
  const open = new Map<string, Map<number, { etag: string; size: number }>>();

  function handle(request: IncomingMessage, response: ServerResponse) {
    const query = new URL(request.url!, 'http://s3').searchParams;
    const [uploadId, partNumber] = [query.get('uploadId'), Number(query.get('partNumber'))];
    const parts = open.get(uploadId ?? '');
    const refuse = (status: number, code: string) =>
      response.writeHead(status).end(`<Error><Code>${code}</Code></Error>`);

    if (uploadId && request.method !== 'OPTIONS') {
      if (!parts) return refuse(404, 'NoSuchUpload');
      if (partNumber > 10_000) return refuse(400, 'InvalidArgument');
      if (request.method === 'GET')
        return response.end(listing(parts, Number(query.get('part-number-marker'))));
      if (request.method === 'DELETE') return open.delete(uploadId) && response.writeHead(204).end();
      if (request.method === 'POST') {
        if ([...parts].some(([number, { size }]) => number < parts.size && size < MIN_PART))
          return refuse(400, 'EntityTooSmall');
        open.delete(uploadId);
      }
    }
    const { method, url: path, headers } = request;
    const onward = forward({ host: '127.0.0.1', port, method, path, headers }, (answer) => {
      if (method === 'PUT' && answer.statusCode === 200) {
        parts?.set(partNumber, { etag: answer.headers.etag!, size: Number(headers['content-length']) });
      }
      if (query.has('uploads'))
        answer.on('data', (xml) => open.set(/<UploadId>(\w+)/.exec(xml)![1]!, new Map()));
      answer.pipe(response.writeHead(answer.statusCode!, answer.headers));
    });
    onward.on('error', () => response.destroy());
    request.on('error', () => onward.destroy()).pipe(onward);
  }

  const front = createServer(handle).listen(0, '127.0.0.1');
  await once(front, 'listening');
  return {
    environment: {
      S3_ENDPOINT: `http://127.0.0.1:${lax ? port : (front.address() as AddressInfo).port}`,
      S3_BUCKET: BUCKET,
      S3_ACCESS_KEY_ID: 'S3RVER',
      S3_SECRET_ACCESS_KEY: 'S3RVER',
    },
    /** Objects and unfinished multipart uploads. */
    async count() {
      const files = await readdir(join(directory, BUCKET, 'files')).catch(() => []);
      return open.size + files.filter((name) => name.endsWith('_object')).length;
    },
    async stop() {
      front.close().closeAllConnections();
      store.httpServer.closeAllConnections();
      await store.close();
      await rm(directory, { recursive: true, force: true });
    },
  };
}

function listing(parts: Map<number, { etag: string; size: number }>, after: number) {
  const rest = [...parts].filter(([number]) => number > after).sort(([a], [b]) => a - b);
  const page = rest.slice(0, PAGE);
  const rows = page.map(
    ([number, { etag, size }]) =>
      `<Part><PartNumber>${number}</PartNumber><ETag>${etag}</ETag><Size>${size}</Size></Part>`,
  );
  const more = rest.length > PAGE ? `<NextPartNumberMarker>${page.at(-1)![0]}</NextPartNumberMarker>` : '';
  return `<ListPartsResult><IsTruncated>${more !== ''}</IsTruncated>${more}${rows.join('')}</ListPartsResult>`;
}

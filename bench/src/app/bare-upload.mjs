// The least that a durable upload can do: stream to disk, hash, and flush.
import { createHash } from 'node:crypto';
import { createWriteStream } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { pipeline } from 'node:stream/promises';

let files = 0;
const server = createServer(async (request, response) => {
  const hash = createHash('sha256');
  request.on('data', (chunk) => hash.update(chunk));
  await pipeline(
    request,
    createWriteStream(join(process.env.FOLDER, `upload-${files++}`), { flush: true, highWaterMark: 2 ** 20 }),
  );
  response.end(JSON.stringify({ sha256: hash.digest('hex') }));
}).listen(0, '127.0.0.1', () => process.send(server.address().port));

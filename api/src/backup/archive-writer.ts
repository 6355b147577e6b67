import { createWriteStream } from 'node:fs';
import { rename, rm } from 'node:fs/promises';
import { Readable } from 'node:stream';
import { finished, pipeline } from 'node:stream/promises';
import { ZipFile } from 'yazl';
import { Meter } from '../platform/storage/measure.js';
import type { Bytes } from '../platform/storage/storage.js';

/** Streams one entry into the zip, and returns its SHA-256. */
export type AddEntry = (
  name: string,
  bytes: Bytes | string,
  options?: { compress: boolean },
) => Promise<string>;

/** The zip gets its name only once it is whole and on disk. */
export async function writeArchive(path: string, fill: (add: AddEntry) => Promise<void>): Promise<void> {
  const draft = `${path}.partial`;
  const zip = new ZipFile();
  await rm(draft, { force: true });
  const written = pipeline(
    zip.outputStream,
    createWriteStream(draft, { flags: 'wx', mode: 0o600, flush: true }),
  );

  const add: AddEntry = async (name, bytes, options) => {
    const meter = new Meter();
    const source = typeof bytes === 'string' ? Readable.from([Buffer.from(bytes)]) : bytes;
    const stream = Readable.from(meter.watch(source), { objectMode: false });
    zip.addReadStream(stream, name, { mode: 0o100600, forceZip64Format: true, ...options });
    await finished(stream);
    return meter.digest().sha256;
  };

  try {
    await Promise.all([written, fill(add).then(() => zip.end())]);
    await rename(draft, path);
  } catch (error) {
    await rm(draft, { force: true });
    throw error;
  }
}

import { crc32 } from 'node:zlib';
import { openPromise, type Entry, type ZipFile } from 'yauzl';
import type { Bytes } from '../platform/storage/storage.js';
import { MANIFEST_NAME } from './manifest.js';
import { transferProblem, type SkipReason } from './transfer.messages.js';
import { nameOf } from './zip-names.js';

const MAX_ENTRIES = 10_000;
export const MAX_UNPACKED_BYTES = 2 ** 30;
const [FILE_TYPE_BITS, SYMBOLIC_LINK] = [0o170000, 0o120000];

export interface ZipEntry {
  /** With forward slashes, and none at either end unless it is unsafe. */
  path: string;
  isFolder: boolean;
  size: number;
  unusable?: SkipReason;
  open(): Bytes;
}

export class DamagedEntry extends Error {}

/** Lists a zip for `work`, having refused one that is beyond the limits before anything is unpacked. */
export async function withZip<T>(
  file: string,
  codePage: string,
  work: (entries: ZipEntry[]) => Promise<T>,
): Promise<T> {
  const damaged = (): Promise<never> => Promise.reject(transferProblem('ZIP_DAMAGED'));
  const zip = await openPromise(file, { autoClose: false, decodeStrings: false }).catch(damaged);
  try {
    // One more, for an export's manifest.
    if (zip.entryCount > MAX_ENTRIES + 1) throw transferProblem('ZIP_TOO_MANY_ENTRIES');
    const entries = await list(zip, codePage).catch(damaged);
    if (entries.filter(({ path }) => path !== MANIFEST_NAME).length > MAX_ENTRIES)
      throw transferProblem('ZIP_TOO_MANY_ENTRIES');
    // An entry is cut off as soon as it unpacks to more than it declared, so this sum binds.
    if (entries.reduce((sum, { size }) => sum + size, 0) > MAX_UNPACKED_BYTES)
      throw transferProblem('ZIP_TOO_LARGE');
    return await work(entries);
  } finally {
    zip.close();
  }
}

async function list(zip: ZipFile, codePage: string): Promise<ZipEntry[]> {
  const entries: ZipEntry[] = [];
  for await (const entry of zip.eachEntry()) {
    const name = nameOf(entry, codePage);
    const segments = name.split('/').filter((segment) => segment !== '' && segment !== '.');
    const escapes = /^(\/|[a-z]:\/)/i.test(name) || segments.includes('..') || name.includes('\0');
    if (segments.length === 0) continue;
    entries.push({
      path: escapes ? name : segments.join('/'),
      isFolder: name.endsWith('/'),
      size: entry.uncompressedSize,
      unusable: escapes ? 'unsafePath' : flawOf(entry),
      open: () => unpack(zip, entry),
    });
  }
  return entries;
}

function flawOf(entry: Entry): SkipReason | undefined {
  if (((entry.externalFileAttributes >>> 16) & FILE_TYPE_BITS) === SYMBOLIC_LINK) return 'link';
  return entry.canDecodeFileData() ? undefined : 'encrypted';
}

async function* unpack(zip: ZipFile, entry: Entry): Bytes {
  let checksum = 0;
  try {
    for await (const chunk of (await zip.openReadStreamPromise(entry)) as Bytes) {
      checksum = crc32(chunk, checksum);
      yield chunk;
    }
  } catch (cause) {
    throw new DamagedEntry(undefined, { cause });
  }
  if (checksum !== entry.crc32) throw new DamagedEntry();
}

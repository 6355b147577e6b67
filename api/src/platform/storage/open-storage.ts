import { join } from 'node:path';
import type { Config } from '../config/config.js';
import type { Log } from '../logging/log.js';
import { DiskStorage } from './disk-storage.js';
import { smallestPartSize } from './part-size.js';
import type { Storage } from './storage.js';

export async function openStorage(config: Config, log: Log): Promise<Storage> {
  const { S3_BUCKET, DATA_DIR, MIN_FREE_BYTES, MAX_FILE_BYTES } = config.settings;
  if (!S3_BUCKET) return new DiskStorage(join(DATA_DIR, 'files'), MIN_FREE_BYTES);
  // The SDK is slow to load, so only those who use it wait for it.
  const [{ openBucket }, { S3Storage }] = await Promise.all([
    import('./s3-bucket.js'),
    import('./s3-storage.js'),
  ]);
  return new S3Storage(await openBucket(S3_BUCKET, config, log), smallestPartSize(MAX_FILE_BYTES));
}

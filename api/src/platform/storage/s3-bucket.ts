import {
  GetBucketCorsCommand,
  GetObjectCommand,
  HeadBucketCommand,
  PutBucketCorsCommand,
  S3Client,
} from '@aws-sdk/client-s3';
import { getSignedUrl } from '@aws-sdk/s3-request-presigner';
import type { Config } from '../config/config.js';
import { StartupError } from '../errors/startup-error.js';
import type { Log } from '../logging/log.js';

export interface Bucket {
  name: string;
  client: S3Client;
  /** Signs the URLs that browsers send parts to. Absent when parts go through the app. */
  direct?: { client: S3Client; origin: string };
}

export function statusOf(error: unknown): number {
  return (error as { $metadata?: { httpStatusCode?: number } }).$metadata?.httpStatusCode ?? 0;
}

export async function openBucket(name: string, config: Config, log: Log): Promise<Bucket> {
  const { S3_ENDPOINT, S3_PUBLIC_ENDPOINT, S3_DIRECT_UPLOADS } = config.settings;
  const client = clientFor(S3_ENDPOINT, config);
  try {
    await client.send(new HeadBucketCommand({ Bucket: name }));
  } catch (error) {
    const { code, name: kind } = error as NodeJS.ErrnoException;
    throw new StartupError(
      `S3_BUCKET ${name} cannot be opened (${statusOf(error) || code || kind}). Check the S3_ settings.`,
    );
  }
  if (S3_DIRECT_UPLOADS === 'false') return { name, client };

  await allowBrowsers(client, name, config.origin).catch(() =>
    log.write(
      'warn',
      `could not check the bucket's CORS rules: they must allow PUT from ${config.origin} and expose ETag`,
    ),
  );
  const signer = clientFor(S3_PUBLIC_ENDPOINT ?? S3_ENDPOINT, config);
  const { origin } = new URL(
    await getSignedUrl(signer, new GetObjectCommand({ Bucket: name, Key: 'files' })),
  );
  return { name, client, direct: { client: signer, origin } };
}

function clientFor(endpoint: string | undefined, { settings }: Config): S3Client {
  // The SDK would otherwise print a notice about Node 20 at every start.
  process.env.AWS_SDK_JS_NODE_VERSION_SUPPORT_WARNING_DISABLED ??= 'true';
  return new S3Client({
    endpoint,
    region: settings.S3_REGION,
    forcePathStyle: settings.S3_FORCE_PATH_STYLE
      ? settings.S3_FORCE_PATH_STYLE === 'true'
      : endpoint !== undefined,
    credentials: {
      accessKeyId: settings.S3_ACCESS_KEY_ID ?? '',
      secretAccessKey: settings.S3_SECRET_ACCESS_KEY ?? '',
    },
    // Many services refuse the checksums that the SDK adds by default, and a presigned URL cannot know one.
    requestChecksumCalculation: 'WHEN_REQUIRED',
    responseChecksumValidation: 'WHEN_REQUIRED',
    requestHandler: {
      connectionTimeout: 5000,
      httpAgent: { maxSockets: 500 },
      httpsAgent: { maxSockets: 500 },
    },
  });
}

/** Adds a rule for this app's origin, and leaves the bucket's other rules as they are. */
async function allowBrowsers(client: S3Client, Bucket: string, origin: string): Promise<void> {
  const { CORSRules: rules = [] } = await client
    .send(new GetBucketCorsCommand({ Bucket }))
    .catch((error: unknown) => {
      if (statusOf(error) !== 404) throw error;
      return { CORSRules: [] };
    });
  const allowed = rules.some(
    ({ AllowedOrigins, AllowedMethods, ExposeHeaders }) =>
      AllowedOrigins?.some((pattern) => pattern === origin || pattern === '*') &&
      AllowedMethods?.includes('PUT') &&
      ExposeHeaders?.some((header) => header.toLowerCase() === 'etag'),
  );
  if (allowed) return;
  const ours = {
    AllowedOrigins: [origin],
    AllowedMethods: ['PUT'],
    AllowedHeaders: ['*'],
    ExposeHeaders: ['ETag'],
    MaxAgeSeconds: 3600,
  };
  await client.send(new PutBucketCorsCommand({ Bucket, CORSConfiguration: { CORSRules: [ours, ...rules] } }));
}

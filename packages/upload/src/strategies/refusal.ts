import { parseRetryAfter, UploadError } from '../core/errors.js';
import type { TransportResponse } from '../core/transport.js';

/** The text of an RFC 9457 problem or of an S3 error. */
function messageIn(body: string): string | undefined {
  try {
    const { detail } = JSON.parse(body) as { detail?: unknown };
    return typeof detail === 'string' ? detail : undefined;
  } catch {
    return /<Message>([^<]+)<\/Message>/.exec(body)?.[1];
  }
}

export function assertAccepted({ status, header, body }: TransportResponse): void {
  if (status >= 200 && status < 300) return;
  throw new UploadError('http', messageIn(body) ?? `The server answered ${status}.`, {
    status,
    cause: body,
    retryAfterMs: parseRetryAfter(header('retry-after')),
    // S3 answers a stalled body with 400 and a lapsed signature with 403. Another attempt mends both.
    retryable: /<Code>RequestTimeout<|<Message>Request has expired</.test(body) || undefined,
  });
}

export type UploadErrorCode =
  | 'too_many_files'
  | 'too_large'
  | 'type_not_allowed'
  | 'file_mismatch'
  | 'file_unreadable'
  | 'network'
  | 'http'
  | 'protocol';

interface Details {
  status?: number;
  retryable?: boolean;
  retryAfterMs?: number;
  cause?: unknown;
}

const isTransient = (status: number): boolean =>
  [408, 425, 429].includes(status) || (status >= 500 && status !== 501 && status !== 507);

export class UploadError extends Error {
  override readonly name = 'UploadError';
  readonly status?: number;
  readonly retryable: boolean;
  readonly retryAfterMs?: number;

  constructor(
    readonly code: UploadErrorCode,
    message: string,
    { status, retryable, retryAfterMs, cause }: Details = {},
  ) {
    super(message, { cause });
    this.status = status;
    this.retryable = retryable ?? (status === undefined ? code === 'network' : isTransient(status));
    this.retryAfterMs = retryAfterMs;
  }
}

/** `Retry-After` is seconds or a date. */
export function parseRetryAfter(header: unknown): number | undefined {
  if (typeof header !== 'string' && typeof header !== 'number') return undefined;
  const text = String(header).trim();
  const delay = /^\d+$/.test(text) ? Number(text) * 1000 : Date.parse(text) - Date.now();
  return Number.isNaN(delay) ? undefined : Math.max(0, delay);
}

interface HttpFailure {
  message?: string;
  status?: number;
  retryAfter?: unknown;
  response?: { status?: number; headers?: { get?(name: string): unknown } };
}

/** Understands the errors of axios and its kin. One with no status is taken for a lost connection. */
export function toUploadError(cause: unknown): UploadError {
  if (cause instanceof UploadError) return cause;
  const {
    message = 'The upload failed.',
    response,
    status = response?.status,
    retryAfter,
  } = (cause ?? {}) as HttpFailure;
  if (!status) return new UploadError('network', message, { cause });
  const retryAfterMs = parseRetryAfter(retryAfter ?? response?.headers?.get?.('retry-after'));
  return new UploadError('http', message, { status, retryAfterMs, cause });
}

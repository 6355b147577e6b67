import type { UploadError } from './errors.js';
import type { ValidationRules } from './validation.js';

/** How long to wait before the next attempt, in milliseconds, or null to give up. */
export type RetryPolicy = (failure: { error: UploadError; attempt: number }) => number | null;

export interface UploadConfig {
  maxConcurrentUploads: number;
  /** Attempts in a row that make no progress. */
  maxAttempts: number;
  progressThrottleMs: number;
  autoStart: boolean | ((purpose: string) => boolean);
  /** A server's `Retry-After` is a lower bound on whatever this returns. */
  retryPolicy: RetryPolicy;
  /** By purpose. */
  validation: Readonly<Record<string, ValidationRules>>;
}

const backoff: RetryPolicy = ({ error, attempt }) =>
  error.retryable ? Math.min(500 * 2 ** (attempt - 1), 10_000) : null;

export function resolveConfig({
  maxConcurrentUploads = 3,
  maxAttempts = 3,
  progressThrottleMs = 100,
  autoStart = false,
  retryPolicy = backoff,
  validation = {},
}: Partial<UploadConfig> = {}): UploadConfig {
  for (const [name, value] of Object.entries({ maxConcurrentUploads, maxAttempts })) {
    if (!(value >= 1)) throw new RangeError(`${name} must be at least 1.`);
  }
  return { maxConcurrentUploads, maxAttempts, progressThrottleMs, autoStart, retryPolicy, validation };
}

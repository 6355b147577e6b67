import { sha256 } from './crypto.js';

/** Tells ordinary clients apart. A client chooses its own headers, so never key a limit on this alone. */
export function generateRequestFingerprint(request: {
  ip?: string;
  headers: Record<string, string | string[] | undefined>;
}): string {
  const { ip, headers } = request;
  return sha256(
    JSON.stringify([ip, headers['user-agent'], headers['accept-language'], headers['accept-encoding']]),
  );
}

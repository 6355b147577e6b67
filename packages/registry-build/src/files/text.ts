const MARKED: Record<string, string> = { fffe: 'utf-16le', feff: 'utf-16be' };

/** UTF-8, or the UTF-16 that a byte-order mark declares, without the mark. Anything else would be a guess. */
export function decodeText(bytes: Buffer): string | undefined {
  try {
    return new TextDecoder(MARKED[bytes.toString('hex', 0, 2)] ?? 'utf-8', { fatal: true }).decode(bytes);
  } catch {
    return undefined;
  }
}

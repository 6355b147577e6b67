/**
 * Reads UTF-8, marked UTF-16 or Windows-1252. Undefined when it is not text.
 * Where `isCut`, a character that the cut went through is left out.
 */
export function decodeText(bytes: Uint8Array, isCut: boolean): string | undefined {
  const decode = (encoding: string, fatal = false): string =>
    new TextDecoder(encoding, { fatal }).decode(bytes, { stream: isCut });
  const utf16 = { '255,254': 'utf-16le', '254,255': 'utf-16be' }[bytes.subarray(0, 2).join()];
  let text: string;
  try {
    text = utf16 ? decode(utf16) : decode('utf-8', true);
  } catch {
    text = decode('windows-1252');
  }
  return text.includes('\0') ? undefined : text.replace(/\r\n?/g, '\n');
}

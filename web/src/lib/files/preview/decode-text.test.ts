import { expect, it } from 'vitest';
import { decodeText } from './decode-text';

it.each([
  ['UTF-8 with a mark', Buffer.from('\ufeffcafé\r\n')],
  ['UTF-16', Buffer.from('\ufeffcafé\r\n', 'utf16le')],
  ['big-endian UTF-16', Buffer.from('\ufeffcafé\r', 'utf16le').swap16()],
  ['Windows-1252', Buffer.from('café\n', 'latin1')],
])('reads %s', (_, bytes) => {
  expect(decodeText(bytes, false)).toBe('café\n');
});

it('still reads UTF-8 that was cut inside a character', () => {
  expect(decodeText(Buffer.from('合同').subarray(0, 5), true)).toBe('合');
});

it('gives up on what is not text', () => {
  expect(decodeText(Buffer.from([80, 75, 3, 4, 0, 0]), false)).toBeUndefined();
});

import { expect, test } from 'vitest';
import { decodeText } from './decode.js';

const legacy = (text: string) => Buffer.from(text, 'latin1');

test.each([
  ['UTF-8 with a stray byte', [Buffer.from('naïve £30 合同 '), legacy('caf\xe9')], 'naïve £30 合同 café'],
  ['marked UTF-8 with stray bytes', [Buffer.from('\ufeff'), legacy('\x93caf\xe9\x94')], '“café”'],
  ['Windows-1252 in which two bytes happen to spell UTF-8', [legacy('\x93CAF\xc9\x94')], '“CAFÉ”'],
])('reads %s', (_, pieces, text) => {
  expect(decodeText(Buffer.concat(pieces))).toBe(text);
});

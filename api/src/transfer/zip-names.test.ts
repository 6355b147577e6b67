import { crc32 } from 'node:zlib';
import iconv from 'iconv-lite';
import { expect, test } from 'vitest';
import { useApp } from '../../test/app.js';
import { names } from '../../test/caller.js';
import { createTeam } from '../../test/factories.js';
import { patched, zipOf } from '../../test/zips.js';

const app = useApp();
const indexOf = (zip: Buffer) => zip.indexOf('PK\x01\x02', 0, 'latin1');

async function imported(zip: Buffer, language = 'en-US,en;q=0.9') {
  const team = await createTeam(app);
  // Clears the flag that calls the name UTF-8.
  zip[indexOf(zip) + 9]! &= ~0x08;
  return names(team.owner.with({ 'accept-language': language }).upload(`${team.path}/import`, 'a.zip', zip));
}

test.each([
  ['Søren São Ângelo', 'cp850', 'en-US,en;q=0.9'],
  ['عقد الإيجار', 'cp720', 'ar-EG,ar;q=0.9'],
  ['café', 'cp850', 'ja'],
  ['予定表', 'shift_jis', 'ja'],
  ['合同附件', 'gbk', 'en-US,zh-CN;q=0.8'],
  ['合約附件', 'big5', 'zh-TW,zh;q=0.9'],
])('reads %s from a Windows that writes %s', async (name, codePage, language) => {
  const bytes = iconv.encode(name, codePage);
  const standIn = 'x'.repeat(bytes.length);
  expect(await imported(patched(await zipOf({ [`${standIn}.md`]: 'a' }), standIn, bytes), language)).toEqual([
    name,
  ]);
});

test('prefers the Unicode name that an archiver keeps beside a plain stand-in', async () => {
  const name = Buffer.from('合同.md');
  const field = Buffer.concat([Buffer.from([0x75, 0x70, name.length + 5, 0, 1, 0, 0, 0, 0]), name]);
  field.writeUInt32LE(crc32('__.md'), 5);
  // The comment follows the extra fields, so moving the line between them makes it one.
  const zip = await zipOf({ '__.md': 'a' }, { fileComment: field });
  const lengths = indexOf(zip) + 30;
  zip.writeUInt32LE(zip.readUInt16LE(lengths) + field.length, lengths);
  expect(await imported(zip)).toEqual(['合同']);
});

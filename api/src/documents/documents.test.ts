import { expect, test } from 'vitest';
import { useApp } from '../../test/app.js';
import { ok, outcome, type Caller } from '../../test/caller.js';
import { createTeam } from '../../test/factories.js';

const app = useApp();

const save = (person: Caller, { id, version }: any, content: string, extra = {}) =>
  person.put(`/documents/${id}`, { content, baseVersion: version, ...extra });
const history = async (person: Caller, { id }: any) =>
  (await ok(person.get(`/items/${id}/versions`))).items.map((version: any) => version.number);

test('gives back exactly the text that was saved, after a restart', async () => {
  const team = await createTeam(app);
  const content = '\uFEFF# مرحبا\r\n\t合同 🦆 <script>\\ \'"$1\n\n';
  const { id } = await ok(save(team.owner, await team.document('Note'), content));
  await app.restart();
  expect(await ok(team.owner.get(`/documents/${id}`))).toMatchObject({
    name: 'Note',
    content,
    version: 2,
    can: { update: true },
  });
});

test('refuses a save from a viewer', async () => {
  const team = await createTeam(app);
  expect(await outcome(save(await team.join('viewer'), await team.document('Note'), 'Mine'))).toBe(
    '403 FORBIDDEN',
  );
});

test('keeps both edits when two saves race', async () => {
  const team = await createTeam(app);
  const [editor, note] = [await team.join('editor'), await team.document('Note', 'one\ntwo\nthree')];
  await Promise.all([
    ok(save(team.owner, note, 'ONE\ntwo\nthree')),
    ok(save(editor, note, 'one\ntwo\nTHREE')),
  ]);
  expect((await ok(editor.get(`/documents/${note.id}`))).content).toBe('ONE\ntwo\nTHREE');
});

test('answers a true conflict with 409, and a repeated save with no new version', async () => {
  const team = await createTeam(app);
  const note = await team.document('Note', 'one');
  await ok(save(team.owner, note, 'first'));
  expect(await outcome(save(team.owner, note, 'second'))).toBe('409 EDIT_CONFLICT');
  expect(await ok(save(team.owner, note, 'first'))).toMatchObject({ content: 'first', version: 2 });
});

test('folds a run of autosaves into one entry, in bounded storage, and still merges a very stale tab', async () => {
  const team = await createTeam(app);
  const stale = await ok(save(team.owner, await team.document('Note'), 'top\n\nbottom'));
  let note = stale;
  for (let n = 0; n < 40; n++) note = await ok(save(team.owner, note, `top ${n}\n\nbottom`));
  expect(await history(team.owner, note)).toEqual([42, 1]);
  expect(await app.db.version.count({ where: { itemId: note.id } })).toBeLessThanOrEqual(22);

  expect(await outcome(save(team.owner, stale, 'top\n\nend'))).toBe('409 BASE_VERSION_GONE');
  expect((await ok(save(team.owner, stale, 'top\n\nend', { baseContent: stale.content }))).content).toBe(
    'top 39\n\nend',
  );
});

test('keeps the history short when two people type by turns', async () => {
  const team = await createTeam(app);
  const people = [team.owner, await team.join('editor')];
  let note = await team.document('Note');
  for (let n = 0; n < 20; n++) note = await ok(save(people[n % 2]!, note, `text ${n}`));
  expect(await history(team.owner, note)).toEqual([21, 20, 3, 2, 1]);
});

test('keeps what stood before a large deletion, and restores it as a new version', async () => {
  const team = await createTeam(app);
  const full = await ok(save(team.owner, await team.document('Note'), 'words '.repeat(100)));
  await ok(save(team.owner, full, ''));
  await ok(team.owner.post(`/items/${full.id}/versions/2/restore`));
  expect(await history(team.owner, full)).toEqual([4, 3, 2, 1]);
  expect((await ok(team.owner.get(`/documents/${full.id}`))).content).toBe(full.content);
});

test('takes 2 MB of distinct words, and refuses one byte more', async () => {
  const team = await createTeam(app);
  const content = Array.from({ length: 400_000 }, (_, n) => `w${n.toString(36)}`)
    .join(' ')
    .padEnd(2 ** 21)
    .slice(0, 2 ** 21);
  const note = await team.document('Large', content);
  expect(await outcome(save(team.owner, note, `${content.slice(1)}é`))).toBe('413 DOCUMENT_TOO_LARGE');
});
